import { isSameList } from '../common/memo.js';
import type { Plans } from '../core/engine/points.js';
import type { BuilderConfig } from './config.js';
import type { VListFeature } from './feature.js';

/** A point's values as one list, in which a new extension shows as a change too. */
function valuesOf(point: object, extensions: readonly object[]): unknown[] {
  const members = Object.entries(point).filter(([name]) => name !== 'all' && name !== 'item');
  // The first extension is the config's, which is a new object each time.
  return [...members.flat(), ...extensions.slice(1)];
}

/**
 * Remembers what each stage and each feature last worked from, so that a changed setting redoes only what reads it.
 * The element has one. A builder's `rebuild` does without, since the same functions may then answer differently.
 */
export class Memory {
  readonly #known = new WeakMap<object, readonly unknown[] | undefined>();
  readonly #layout = {};
  readonly #rows = {};

  hasSameLayout<T>({ layout, rows }: Plans<T>): boolean {
    // Rows of another role have other sizes.
    return this.#isSame(this.#layout, [rows.horizontal, rows.rowRole, ...valuesOf(layout, layout.all)]);
  }

  hasSameRows<T>({ rows }: Plans<T>): boolean {
    return this.#isSame(this.#rows, valuesOf({ ...rows.item, ...rows }, rows.all));
  }

  /** The features whose `reads` gives the same values for this config as for the one before. */
  unchangedOf<T>(features: readonly VListFeature<T>[], config: BuilderConfig<T>): VListFeature<T>[] {
    return features.filter((feature) => this.#isSame(feature, feature.reads?.(config)));
  }

  /** Compares with the values of the last call for `owner`. With no values, nothing counts as the same. */
  #isSame(owner: object, values: readonly unknown[] | undefined): boolean {
    const old = this.#known.get(owner);
    this.#known.set(owner, values);
    return !!values && isSameList(old, values);
  }
}
