import type { VListEvents } from '../builder/events.js';
import type { DataKind } from './data-source.js';
import type { ElementValues, FeatureCode, HostElement, LightDomContent, ResolvedOptions } from './host.js';
import type { Setting } from './settings.js';

/** The order in which the features of an element have their turn at each hook. */
export const HOOK_PHASES = ['data', 'content', 'layout', 'controls', 'view', 'selection', 'form'] as const;

/** What tells whether an element needs a feature. */
export interface Situation<Properties> {
  element: HostElement<Properties>;
  options: ResolvedOptions;
  /** The kind of data that it is about to pick. */
  dataKind: DataKind;
  lightDom: LightDomContent;
  values: ElementValues;
}

/**
 * The default export of each `features/<name>/definition.ts`: all that the element knows of a feature before its code has
 * come. `Properties` types the settings that it reads, its own and those of other features.
 */
export interface FeatureDefinition<Properties = unknown> {
  /** That of its folder. */
  name: string;
  phase: (typeof HOOK_PHASES)[number];
  /** Its attributes and properties, by the name of the property. */
  settings?: Readonly<Record<string, Setting>>;
  /** Its fields in the config of `createList`, and in the element's `config` property. */
  configFields?: readonly string[];
  events?: readonly (keyof VListEvents<unknown>)[];
  /** The features that are needed whenever this one is. */
  requires?: readonly { name: string }[];
  /** Any truthy value says yes. */
  isNeeded: (situation: Situation<Properties>) => unknown;
  /** Code that is to come with the element. Without it, the folder's `element.ts` is fetched when it is needed. */
  code?: FeatureCode<Properties>;
}
