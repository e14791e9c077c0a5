import type { VListItem } from '../core/data/model.js';
import type { BuilderContext } from './builder-context.js';
import type { BuilderConfig } from './config.js';

declare const addedMethods: unique symbol;

/** A config, the names that it may have between spaces, and the same for each config inside it. */
export type FeatureOptions = readonly [given: unknown, names: string, inner?: Readonly<Record<string, string>>];

/** `Methods` types what the feature adds to the list that `build()` returns. */
export interface VListFeature<T = VListItem, Methods = unknown> {
  name: string;
  /** Lower is set up first. The default is 50. */
  priority?: number;
  setup(context: BuilderContext<T>): void;
  destroy?(): void;
  /** The names of the methods that it adds. */
  methods?: readonly string[];
  /** The features that it builds on. Each is added to the list, unless that has one of the same name already. */
  requires?: readonly VListFeature<T>[];
  /** The names of features that it cannot work with. */
  conflicts?: readonly string[];
  /** Its config and the names that it knows. Any other gets a warning with the nearest one. */
  options?: FeatureOptions;
  /** Throws, before anything is built, if the feature cannot work with this config. */
  check?(config: BuilderConfig<T>): void;
  /**
   * The values of the config that its setup depends on. While they stay the same, an element that is reconfigured with
   * this very object leaves it as it is. Without `reads`, it is torn down and set up again each time.
   */
  reads?(config: BuilderConfig<T>): readonly unknown[];
  readonly [addedMethods]?: Methods;
}
