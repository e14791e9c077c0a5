import type { VListFeature } from '../builder/feature.js';
import { Memo } from '../common/memo.js';
import type { Host, Share } from '../contract/host.js';
import { type CapabilityName, needsOf, type Situation } from './needs.js';
import { capabilityOf } from './feature-code.js';
import { addStyles, adoptSheets } from './sheets.js';

/** The capabilities of one element: which it needs, and the features that they give. */
export class Shares<T> {
  /** In the order of their hooks. */
  all: Share<T>[] = [];
  #needed: CapabilityName[] = [];
  readonly #attached = new Map<CapabilityName, { share: Share<T>; features: Memo<VListFeature<T>[]> }>();
  readonly #host: Host<T>;

  constructor(host: Host<T>) {
    this.#host = host;
  }

  /** Attaches what is needed, and returns the names of those whose code is missing. */
  gather(situation: Situation<T>): CapabilityName[] {
    const needs = needsOf(situation);
    const names = Object.keys(needs) as CapabilityName[];
    this.#needed = names.filter((name) => needs[name]);
    const missing = this.#needed.filter((name) => !this.#attach(name));
    this.all = names.flatMap((name) => this.#attached.get(name)?.share ?? []);
    return missing;
  }

  /** What the first capability that has this member gives. */
  find<Name extends keyof Share<T>>(name: Name): Share<T>[Name] | undefined {
    return this.all.find((share) => share[name])?.[name];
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
    if (capability.styles) {
      addStyles(capability.styles);
      adoptSheets(this.#host.element);
    }
    return true;
  }
}
