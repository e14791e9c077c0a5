import { arranging, useLiveView } from '../view/feature.js';
import { toBeginning } from '../../builder/beginning.js';
import type { VListFeature } from '../../builder/feature.js';
import type { SortMethods } from '../../builder/methods.js';
import { useSorting } from './sorting.js';
import { check, checkChoice } from '../../common/errors.js';
import type { VListItem } from '../../core/data/model.js';
import type { SortDirection, TableSort } from '../../core/data/view.js';

export interface SortConfig<T> {
  /** The sort to start with, such as `'rating desc, title'`. */
  by?: string | readonly TableSort[] | undefined;
  /** Comparators that order two items ascending, by the key that they stand for. */
  compare?: Readonly<Record<string, (one: T, other: T) => number>> | undefined;
}

/** A key that is named twice counts the first time. */
function checkedSorts(field: string, given: readonly TableSort[] | null | undefined): TableSort[] {
  const sorts = given ?? [];
  check(
    Array.isArray(sorts) && sorts.every((sort: TableSort) => typeof sort?.key === 'string'),
    field,
    given,
    'an array of { key, direction }',
  );
  return (sorts as TableSort[]).flatMap(({ key, direction = 'asc' }, rank) => {
    checkChoice(`a direction in ${field}`, direction, ['asc', 'desc']);
    return sorts.findIndex((other: TableSort) => other.key === key) < rank ? [] : { key, direction };
  });
}

/** Reads text such as `rating desc, title`, or checks an array. */
export function sortsOf(field: string, given: SortConfig<unknown>['by']): TableSort[] {
  if (typeof given !== 'string') return checkedSorts(field, given);
  const sorts = given.split(',').flatMap((part) => {
    const [, key = '', direction = 'asc'] = /^(.*?)(?:\s+(asc|desc))?$/is.exec(part.trim()) ?? [];
    return key ? { key, direction: direction.toLowerCase() as SortDirection } : [];
  });
  return checkedSorts(field, sorts);
}

export function sortFeature<T>(config: SortConfig<T>): VListFeature<T, SortMethods> {
  return {
    name: 'withSort',
    // Before the table, which takes it up.
    priority: 35,
    options: [config, 'by compare'],
    check: () => void sortsOf('withSort by', config.by),
    setup: (context) =>
      useSorting(context, (sorting) => {
        const by = sortsOf('withSort by', config.by);
        // The reader's sort stays for as long as the config's does.
        const last = context.retain('sort by', () => ({ by: '[]' }));
        const { compare = {} } = config;
        sorting.comparatorOf = (key) => (Object.hasOwn(compare, key) ? compare[key] : undefined);
        context.methods.set('setSorts', (sorts: readonly TableSort[]) =>
          sorting.set((sorting.named = checkedSorts('the argument of setSorts', sorts))),
        );
        if (last.by === (last.by = JSON.stringify(by))) return;
        sorting.sorts = sorting.named = by;
        if (context.place.shown.length) toBeginning(context, false);
      }),
  };
}

/** Sorts the items of any layout, inside each group. Text or an array stands for `by`. */
export function withSort<T = VListItem>(
  config: SortConfig<T> | SortConfig<T>['by'] = {},
): VListFeature<T, SortMethods> {
  const isBy = typeof config === 'string' || Array.isArray(config);
  return arranging(sortFeature((isBy ? { by: config } : config) as SortConfig<T>), useLiveView);
}
