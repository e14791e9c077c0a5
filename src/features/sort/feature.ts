import type { SortDirection, TableSort } from '../../builder/arrangement.js';
import { builtIn } from '../../builder/built-in.js';
import { addMethods, type FeatureContext } from '../../builder/context.js';
import type { VListFeature } from '../../builder/feature.js';
import type { SortMethods } from '../../builder/methods.js';
import { toBeginning, whenRearranged } from '../../builder/moving.js';
import { check, checkChoice } from '../../common/errors.js';
import type { VListItem } from '../../core/data/model.js';
import { withView } from '../view/feature.js';
import { Sorting } from './sorting.js';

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

/** A config, or the `by` of one. `true` stands for no sort to start with. */
export type SortInput<T> = SortConfig<T> | SortConfig<T>['by'] | boolean;

export function sortConfigOf<T>(input: SortInput<T>): SortConfig<T> {
  if (typeof input === 'string' || Array.isArray(input)) return { by: input as SortConfig<T>['by'] };
  return typeof input === 'object' ? (input as SortConfig<T>) : {};
}

function setUpSort<T>(context: FeatureContext<T>, { by, compare = {} }: SortConfig<T>): void {
  // A user's feature may own the sort.
  if (context.points.view.sorter) return;
  const sorting = context.retain('vlist:sorting', () => new Sorting<T>());
  sorting.context = context;
  sorting.comparatorOf = (key) => (Object.hasOwn(compare, key) ? compare[key] : undefined);

  // The reader's sort stays for as long as the config's does.
  const initial = sortsOf('withSort by', by);
  const last = context.retain('vlist:sort by', () => ({ by: '[]' }));
  if (JSON.stringify(initial) !== last.by) {
    last.by = JSON.stringify(initial);
    sorting.sorts = sorting.named = initial;
    if (context.place.shown.length) whenRearranged(context, () => toBeginning(context, false));
  }
  sorting.apply();
  context.extend('frame', { connect: sorting.connect });
  context.destroyHandlers.push(() => context.uses('withSort') || sorting.drop());

  const getSorts = (): TableSort[] => sorting.sorts.map((sort) => ({ ...sort }));
  addMethods(context, {
    setSort(key, direction = 'asc') {
      check(key === null || typeof key === 'string', 'the key of setSort', key, 'text, or null');
      if (key !== null) sorting.rules.checkKey?.(key);
      checkChoice('the direction of setSort', direction, ['asc', 'desc', null]);
      sorting.set(key !== null && direction ? [{ key, direction }] : []);
    },
    setSorts(sorts) {
      sorting.named = checkedSorts('the argument of setSorts', sorts);
      sorting.set(sorting.named);
    },
    getSort: () => getSorts()[0] ?? null,
    getSorts,
  } satisfies SortMethods);
}

/** Sorts the items of any layout, inside each group. Text or an array stands for `by`. */
export function withSort<T = VListItem>(given: SortConfig<T> | SortConfig<T>['by'] = {}): VListFeature<T, SortMethods> {
  const config = sortConfigOf(given);
  return builtIn({
    name: 'withSort',
    phase: 'sort',
    requires: [withView()],
    options: [config, 'by compare'],
    check: () => void sortsOf('withSort by', config.by),
    setup: (context) => setUpSort(context, config),
  });
}

export function fromConfig<T>({ sort = false }: { sort?: SortInput<T> }): VListFeature<T> | undefined {
  return sort === false ? undefined : withSort(sortConfigOf(sort));
}
