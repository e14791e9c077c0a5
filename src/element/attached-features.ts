import { overlaid } from '../builder/feature-list.js';
import type { VListFeature } from '../builder/feature.js';
import { listError } from '../common/errors.js';
import { Memo } from '../common/memo.js';
import type { FeatureController } from '../contract/controller.js';
import { HOOK_PHASES, type Situation } from '../contract/definition.js';
import type { Host } from '../contract/host.js';
import type { Services } from '../contract/services.js';
import { DEFINITIONS } from '../registry/definitions.js';
import { codeOf } from './feature-code.js';
import type { ElementProperties } from './properties.js';
import { addStyles, adoptSheets } from './sheets.js';

type Properties = ElementProperties<unknown>;

interface Attached {
  controller: FeatureController;
  features: Memo<VListFeature<unknown>[]>;
}

const NAMES_IN_HOOK_ORDER = HOOK_PHASES.flatMap((phase) =>
  DEFINITIONS.filter((definition) => definition.phase === phase).map(({ name }) => name),
);

/** The features of one element: which it needs, their controllers and services, and what they add to the list. */
export class AttachedFeatures {
  /** In the order of their hooks. */
  controllers: FeatureController[] = [];
  readonly services: Partial<Services> = {};
  /** The names of those that a call or a row has asked for. */
  readonly required = new Set<string>();
  #needed: string[] = [];
  readonly #attached = new Map<string, Attached>();
  readonly #host: Host<Properties>;

  constructor(host: Host<Properties>) {
    this.#host = host;
  }

  /** Attaches what is needed, and returns the names of those whose code is missing. */
  gather(situation: Situation<Properties>): string[] {
    const needed = new Set(this.required);
    for (const { name, isNeeded } of DEFINITIONS) if (isNeeded(situation)) needed.add(name);
    // The loop also reaches what it adds.
    for (const name of needed)
      for (const other of DEFINITIONS.find((each) => each.name === name)?.requires ?? []) needed.add(other.name);
    this.#needed = NAMES_IN_HOOK_ORDER.filter((name) => needed.has(name));
    return this.#needed.filter((name) => !this.attach(name));
  }

  /** Returns false if its code is missing. */
  attach(name: string): boolean {
    const code = codeOf(name);
    if (!code || this.#attached.has(name)) return !!code;
    this.#attached.set(name, { controller: code.attach(this.#host), features: new Memo() });
    this.controllers = NAMES_IN_HOOK_ORDER.flatMap((each) => this.#attached.get(each)?.controller ?? []);
    if (code.styles) {
      addStyles(code.styles);
      adoptSheets(this.#host.element);
    }
    return true;
  }

  provide(services: Partial<Services>): void {
    const taken = Object.keys(services).find((name) => name in this.services);
    if (taken) throw listError(`two features provide the service ${taken}.`);
    Object.assign(this.services, services);
  }

  /** The same objects for as long as what they read stays the same. One of the page's own replaces its namesake. */
  features(): VListFeature<unknown>[] {
    const { features = [], config } = this.#host.element;
    const builtIn = this.#needed.flatMap((name) => this.#featuresOf(this.#attached.get(name) as Attached));
    return overlaid(builtIn, [...features, ...(config?.features ?? [])]);
  }

  #featuresOf({ controller, features }: Attached): VListFeature<unknown>[] {
    const create = (): VListFeature<unknown>[] => controller.features?.() ?? [];
    if (!controller.reads) return create();
    // A change of what the controller reads makes new objects, so the list can leave an old one as it is.
    return features.get([this.#host.element.config, ...controller.reads()], () => create().map(steady));
  }
}

function steady(feature: VListFeature<unknown>): VListFeature<unknown> {
  return { ...feature, reads: () => [], requires: (feature.requires ?? []).map(steady) };
}
