import type { VListFeature } from '../builder/feature.js';
import { Memo } from '../common/memo.js';
import type { Host, Share } from './capability.js';
import { CAPABILITY_NAMES, type CapabilityName, NEEDS, type Situation } from './needs.js';
import { capabilityOf, loading } from './registry.js';
import { addStyles, adoptSheets } from './sheets.js';

/** The capabilities of one element: which it needs, the wait for their code, and the features that they give. */
export class Shares<T> {
  /** In the order of their hooks. */
  all: Share<T>[] = [];
  /** Why a capability that is needed is not there. */
  failure: Error | undefined;
  /** The requests for code that have not ended. None of them rejects. */
  readonly pending = new Map<CapabilityName, Promise<void>>();
  #needed: CapabilityName[] = [];
  readonly #attached = new Map<CapabilityName, { share: Share<T>; features: Memo<VListFeature<T>[]> }>();
  readonly #failures = new Map<CapabilityName, Error>();
  readonly #host: Host<T>;
  readonly #onSettled: () => void;

  constructor(host: Host<T>, onSettled: () => void) {
    this.#host = host;
    this.#onSettled = onSettled;
  }

  /** Attaches what is needed, asks for all the code that is missing at once, and returns whether there is none. */
  gather(situation: Situation<T>): boolean {
    const needed = (this.#needed = CAPABILITY_NAMES.filter((name) => NEEDS[name](situation)));
    const missing = needed.filter((name) => !this.#attach(name));
    // To need it anew is a reason to try again.
    for (const name of this.#failures.keys()) if (!missing.includes(name)) this.#failures.delete(name);
    [this.failure] = this.#failures.values();
    for (const name of missing) if (!this.pending.has(name) && !this.#failures.has(name)) this.#request(name);
    return !missing.length;
  }

  /** What the first capability that has this member gives. */
  find<Name extends keyof Share<T>>(name: Name): Share<T>[Name] | undefined {
    return this.all.find((share) => share[name])?.[name];
  }

  /** Has the next `gather` ask again for what failed. */
  forgetFailures(): void {
    this.#failures.clear();
  }

  /** The same objects for as long as what they read stays the same. A later one takes the place of its namesake. */
  features(): VListFeature<T>[] {
    return this.#needed.reduce<VListFeature<T>[]>((earlier, name) => {
      const added = this.#featuresOf(name);
      return [...earlier.filter((feature) => !added.some((other) => other?.name === feature.name)), ...added];
    }, []);
  }

  #featuresOf(name: CapabilityName): VListFeature<T>[] {
    const { share, features } = this.#attached.get(name) ?? {};
    const create = (): VListFeature<T>[] => share?.features?.() ?? [];
    if (!share?.reads || !features) return create();
    return features.get([this.#host.element.config, ...share.reads()], () =>
      create().map((feature) => ({ ...feature, reads: () => [] })),
    );
  }

  #attach(name: CapabilityName): boolean {
    const capability = capabilityOf(name);
    if (!capability || this.#attached.has(name)) return !!capability;
    this.#attached.set(name, { share: capability.attach(this.#host), features: new Memo() });
    this.all = CAPABILITY_NAMES.flatMap((each) => this.#attached.get(each)?.share ?? []);
    if (capability.styles) {
      addStyles(capability.styles);
      adoptSheets(this.#host.element);
    }
    return true;
  }

  #request(name: CapabilityName): void {
    const request = loading
      .load(name)
      .catch((error: Error) => {
        this.#failures.set(name, error);
        this.#host.report(error, 'import');
      })
      .then(() => {
        this.pending.delete(name);
        this.#onSettled();
      });
    this.pending.set(name, request);
  }
}
