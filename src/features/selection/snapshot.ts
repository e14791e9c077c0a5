import type { FeatureContext } from '../../builder/context.js';
import type { SnapshotExtension } from '../../builder/extensions.js';
import { isSameList } from '../../common/memo.js';
import type { ItemId } from '../../core/data/model.js';
import type { Range } from '../../core/layout/layout.js';
import type { ScrollSnapshot } from '../../core/scroll/snapshot.js';
import type { AllRows } from './all-rows.js';
import { listingOf } from './listing.js';
import { lengthOf, normalized, without } from './ranges.js';
import { NOTHING, type Selected } from './selected.js';
import type { Selector } from './selector.js';

/** A snapshot lists the ids of this many items in ranges; beyond that it holds the ranges. */
const RANGE_AS_IDS = 10_000;

/** The selection that is saved and restored. */
interface SelectionState<T> {
  selector: Selector<T>;
  allRows: AllRows<T>;
  isMultiple: boolean;
  current(): Selected;
  commit(next: () => Selected): void;
  /** Those of the ids that the mode has room for. */
  allowed(ids: readonly ItemId[]): readonly ItemId[];
}

/** The selection's share of a snapshot. */
export function snapshotOf<T>(
  { model, geometry, events }: FeatureContext<T>,
  { selector, allRows, isMultiple, current, commit, allowed }: SelectionState<T>,
): SnapshotExtension {
  const isInMemory = (): boolean => model.source.loadedCount === undefined;
  const goesAsRanges = (): boolean => !isInMemory() || lengthOf(current().ranges) > RANGE_AS_IDS;
  /** By the ids at their two ends, ranges in memory tell whether they still lie over the same rows. */
  const endsOf = (ranges: readonly Range[]): (ItemId | undefined)[] =>
    [ranges[0]?.start ?? -1, ranges.at(-1)?.end ?? -1].map((index) =>
      index >= 0 && index < model.source.total ? model.idAt(index) : undefined,
    );

  const restoreRanges = ({ selectedRanges, parts }: ScrollSnapshot, shift: number): void => {
    const ranges = selectedRanges?.map(({ start, end }) => ({ start: Math.max(0, start + shift), end: end + shift }));
    if (!ranges || !isMultiple) return;
    const ends = isInMemory() ? parts?.rangeEnds : undefined;
    if (Array.isArray(ends) && !isSameList(ends, endsOf(ranges)))
      return events.warn(
        'A long range of selected rows was not restored, since the filter, the sort or the items have changed.',
      );
    commit(() => selector.withRanges(current(), without(normalized(ranges), geometry.count, Infinity)));
  };

  return {
    part: {
      name: 'rangeEnds',
      save: () => (isInMemory() && goesAsRanges() ? endsOf(current().ranges) : undefined),
      // They are read with the ranges, once the rows are there.
      restore() {},
    },
    save(snapshot) {
      // Rows in memory could be in another order by the time they are restored, so they go by id where that is cheap.
      const { ranges, all } = current();
      const { scope } = model.source;
      if (all && scope) snapshot.selectedAll = { query: scope.query, except: [...all.except.values()] };
      const asRanges = goesAsRanges();
      const ids = listingOf(model, asRanges ? { ...current(), ranges: [] } : current()).selected;
      if (ids.length) snapshot.selectedIds = ids;
      if (asRanges && ranges.length) snapshot.selectedRanges = ranges.map((range) => ({ ...range }));
    },
    begin({ selectedIds, selectedRanges, version }) {
      // A snapshot written by hand may be about the place alone.
      if (selectedIds || selectedRanges || version)
        commit(() => selector.withIds(NOTHING, allowed(selectedIds ?? []), true));
    },
    finish(snapshot, shift) {
      const { selectedAll, selectedRanges } = snapshot;
      const { scope } = model.source;
      if (!selectedAll || !scope) return restoreRanges(snapshot, shift);
      // Under another filter it would mean other rows.
      if (isMultiple && selectedAll.query === scope.query)
        commit(() => allRows.start(current(), selectedAll.except, selectedRanges));
    },
    finishElsewhere(snapshot, shift) {
      // A filter or a sort may be what moved the view, and only the ends can tell.
      if (snapshot.parts?.rangeEnds) restoreRanges(snapshot, shift);
    },
  };
}
