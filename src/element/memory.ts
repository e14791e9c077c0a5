import type { Memory } from '../builder/setup.js';
import { isSameList } from '../common/memo.js';

/** Remembers each stage's plan and what each feature reads, so that a changed setting redoes only what reads it. */
export function createMemory<T>(): Memory<T> {
  const known = new WeakMap<object, readonly unknown[] | undefined>();
  const isSame = (owner: object, values: readonly unknown[] | undefined): boolean => {
    const old = known.get(owner);
    known.set(owner, values);
    return !!values && isSameList(old, values);
  };
  // The first of all is the config's, which is a new object each time.
  const valuesOf = (plan: object, all: readonly object[]): unknown[] => [
    ...Object.entries({ ...plan, all: 0, item: 0 }).flat(),
    ...all.slice(1),
  ];
  const [layoutKey, rowsKey] = [{}, {}];
  return {
    // Rows of another role have other sizes.
    hasSameLayout: ({ layout, rows }) =>
      isSame(layoutKey, [rows.horizontal, rows.rowRole, ...valuesOf(layout, layout.all)]),
    hasSameRows: ({ rows }) => isSame(rowsKey, valuesOf({ ...rows.item, ...rows }, rows.all)),
    unchangedOf: (features, config) => features.filter((feature) => isSame(feature, feature.reads?.(config))),
  };
}
