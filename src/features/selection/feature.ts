import { builtIn } from '../../builder/built-in.js';
import { addMethods, type FeatureContext } from '../../builder/context.js';
import type { SelectionHandler } from '../../builder/extensions.js';
import type { VListFeature } from '../../builder/feature.js';
import type { SelectionMethods } from '../../builder/methods.js';
import { checkItems } from '../../common/checks.js';
import { checkChoice } from '../../common/errors.js';
import { clamp } from '../../common/numbers.js';
import { twinOf } from '../../core/data/ids.js';
import type { ItemId, VListItem } from '../../core/data/model.js';
import type { DataChange } from '../../core/data/source.js';
import { addedBy } from '../../core/data/splices.js';
import { arrivalOf, isArriving } from '../edges/arrival.js';
import { AllRows } from './all-rows.js';
import { withSelectControls } from './controls.js';
import { useStartOnFocus } from './focus.js';
import { listingOf } from './listing.js';
import { useMultiple } from './multiple.js';
import type { RowsBefore } from './replacing.js';
import { countOf, NOTHING, type Selected } from './selected.js';
import { Selector } from './selector.js';
import { snapshotOf } from './snapshot.js';

export type SelectionMode = 'none' | 'single' | 'multiple';

export interface SelectionConfig {
  mode?: SelectionMode | undefined;
  initial?: readonly ItemId[] | undefined;
  focusOnClick?: boolean | undefined;
  /** In `single` mode, the keys that move the cursor select too. */
  followFocus?: boolean | undefined;
  /** The reader cannot change the selection; the methods still can. */
  readOnly?: boolean | undefined;
  /** Drops the ids that new items lack. It does nothing with an adapter, whose items are not all known. */
  prune?: boolean | undefined;
  /** Called after `selection:change`, for a change that the reader made. */
  onInput?: (() => void) | undefined;
}

/** What outlasts reconfiguration. */
interface Kept<T> {
  /** Set during a replacement of the items. */
  before?: RowsBefore<T> | undefined;
  state?: Selected;
  /** The count at the last `selection:change`. */
  toldCount?: number;
  /** Where a Shift range starts, and what was selected before it, so that the range can shrink again. */
  pivot?: { index: number; base: Selected } | undefined;
}

/** Lets the reader and the program select items. The selection follows ids through sorting and filtering. */
export function withSelection<T = VListItem>(config: SelectionConfig = {}): VListFeature<T, SelectionMethods<T>> {
  const { mode = 'none', initial = [] } = config;
  const isMultiple = mode === 'multiple';
  const allowed = <Id>(ids: readonly Id[]): readonly Id[] =>
    isMultiple ? ids : mode === 'single' ? ids.slice(-1) : [];
  return builtIn({
    name: 'withSelection',
    phase: 'selection',
    requires: [withSelectControls()],
    options: [config, 'mode initial focusOnClick followFocus readOnly prune onInput'],
    check() {
      checkChoice('withSelection mode', mode, ['none', 'single', 'multiple']);
      checkItems('withSelection initial', initial);
    },
    setup(context: FeatureContext<T>) {
      const { model, geometry, events, emitter, cursor, methods, extend } = context;
      const selector = new Selector(model);
      const allRows = new AllRows(context, selector);
      const kept = context.retain<Kept<T>>('vlist:selection', () => ({}));
      const current = (): Selected => kept.state ?? NOTHING;
      const listing = (): ReturnType<typeof listingOf<T>> => listingOf(model, current());
      /** What a filter hides stays as it is. */
      const everything = (): Selected =>
        selector.withRanges(methods.get('getFilter')?.() ? current() : NOTHING, [
          { start: 0, end: geometry.count - 1 },
        ]);
      const all = (): Selected => allRows.start(everything());
      const tell = (): void => {
        kept.toldCount = countOf(current());
        emitter.emit('selection:change', listing());
      };

      const commit = (next: () => Selected, isInput = false, pivot?: Kept<T>['pivot']): void =>
        context.update(() => {
          const before = current();
          kept.state = mode === 'none' ? NOTHING : allRows.afterChoice(next());
          kept.pivot = pivot;
          if (selector.isSame(before, kept.state)) return;
          tell();
          if (isInput && config.onInput) events.defer(() => events.call([config.onInput as () => void]));
        });
      const withIds = (ids: readonly ItemId[]): Selected =>
        allRows.withIds(isMultiple || !ids.length ? current() : NOTHING, allowed(ids), true);

      if (!kept.state) kept.state = withIds(initial);
      else if (!isMultiple && countOf(kept.state) > (mode === 'single' ? 1 : 0))
        commit(() => withIds(listing().selected.slice(0, 1)));

      const choose = (index: number, how: 'pick' | 'extend' | 'enter', from: number): void => {
        if (config.readOnly || (isMultiple && how === 'enter')) return;
        if (isMultiple && how === 'extend') {
          const pivot = kept.pivot ?? { index: from < 0 ? index : from, base: current() };
          const range = { start: Math.min(pivot.index, index), end: Math.max(pivot.index, index) };
          return commit(() => selector.withRanges(pivot.base, [range]), true, pivot);
        }
        const next = selector.withIndex(
          isMultiple ? current() : NOTHING,
          index,
          !isMultiple || !selector.has(current(), index),
        );
        commit(() => next, true, { index, base: next });
      };
      const { focusOnClick } = config;
      const selectionHandler: SelectionHandler = {
        isMultiple,
        followsCursor: !isMultiple && !!config.followFocus,
        choose,
        chooseNone: () =>
          config.readOnly ||
          commit(() => (isMultiple ? { ...everything(), ranges: [], all: undefined } : NOTHING), true),
        startOnFocus: useStartOnFocus(context, isMultiple, () => api.getSelectedRanges()[0]?.start ?? -1),
        count: () => selector.countShown(current()),
        ...(isMultiple && !config.readOnly && { chooseAll: () => commit(all, true) }),
      };
      extend('input', {
        selectionHandler: mode === 'none' ? undefined : selectionHandler,
        ...(focusOnClick !== undefined && { focusOnClick }),
      });
      extend(
        'rows',
        mode === 'none'
          ? { isSelected: undefined }
          : { modifier: 'selectable', isSelected: (index) => selector.has(current(), index) },
      );

      if (isMultiple && (context.rawConfig.interactive ?? true)) useMultiple(context);

      let countBefore = 0;
      let sourceEdit: DataChange | undefined;
      let lastChange: DataChange | undefined;
      const tellOfLoss = (): unknown => countOf(current()) < countBefore && tell();
      /** It waits for the end of the update, since an edit may yet take its own items out. */
      const tellOfNewCount = (): void => events.defer(() => countOf(current()) !== kept.toldCount && tell());
      extend('view', {
        tracked() {
          kept.before = selector.noteRows(current());
          return [kept.pivot?.index ?? -1];
        },
        onSplice: (splices, _, map) => (sourceEdit = { splices, map }),
        onChange(change) {
          countBefore = countOf(current());
          lastChange = change;
          const wasAllPages = current().all?.count !== undefined;
          if (current().all && !allRows.holds(current(), kept.before)) kept.state = { ...current(), all: undefined };
          if (wasAllPages && current().all) kept.state = { ...current(), ranges: [] };
          if (kept.before) kept.state = selector.afterReplacing(current(), kept.before);
          if (sourceEdit) kept.state = selector.followMarks(current(), sourceEdit);
          kept.state = allRows.follow(selector.follow(current(), change), change);
          if (sourceEdit && current().all && arrivalOf(context).isAdding) {
            kept.state = allRows.withArrived(current(), sourceEdit, change);
            tellOfNewCount();
          }
          sourceEdit = undefined;
          // The unloaded part of a range may have gone.
          if (wasAllPages && current().all) tellOfNewCount();
          else if (wasAllPages) tell();
          else if (kept.before) tellOfLoss();
          kept.before = undefined;
          if (config.prune && !change.splices && model.source.loadedCount === undefined)
            commit(() => selector.pruned(current()));
          const index = kept.pivot ? change.map(kept.pivot.index) : -1;
          const isInPlace = change.splice && change.splice.removed === change.splice.added;
          if (!isInPlace || kept.pivot?.base.marks) kept.pivot = index < 0 ? undefined : { index, base: kept.state };
        },
        onMissedEdit(id, changes) {
          if (!changes && isArriving(context) && current().waiting.size)
            commit(() => selector.withIds(current(), [id, twinOf(id)], false));
        },
        onEdit(type, removed) {
          // What the page adds is not among the rows that were selected.
          if (type === 'insert' && current().all?.count !== undefined) {
            const ids = addedBy(lastChange?.splices ?? []).map((index) => model.idAt(index));
            kept.state = allRows.withIds(current(), ids, false);
          }
          if (type !== 'remove') return;
          kept.state = allRows.forget(selector.withItems(current(), removed, false), removed);
          tellOfLoss();
        },
      });

      extend('snapshot', snapshotOf(context, { selector, allRows, isMultiple, current, commit, allowed }));

      const step = (direction: number): void =>
        context.update(() => {
          const { count } = geometry;
          if (!count || mode === 'none') return;
          const ranges = isMultiple && cursor.index >= 0 ? [] : api.getSelectedRanges();
          const from = (direction > 0 ? ranges.at(-1)?.end : ranges[0]?.start) ?? cursor.index;
          const next = from < 0 ? 0 : from + direction;
          const index = context.config.wrap ? (next + count) % count : clamp(next, 0, count - 1);
          cursor.moveTo(index, { isShown: cursor.isShown });
          commit(() => selector.withIndex(isMultiple ? current() : NOTHING, index, true));
        });
      const api = {
        select: (...ids: (ItemId | readonly ItemId[])[]) => commit(() => withIds(ids.flat())),
        deselect: (...ids: (ItemId | readonly ItemId[])[]) =>
          commit(() => allRows.withIds(current(), ids.flat(), false)),
        toggleSelect: (id: ItemId) =>
          commit(() => {
            const dropped = allRows.withIds(current(), [id], false);
            return countOf(dropped) < countOf(current()) ? dropped : withIds([id]);
          }),
        setSelected: (ids: readonly ItemId[]) => commit(() => selector.withIds(NOTHING, allowed(ids), true)),
        selectAll: () => commit(() => (isMultiple ? all() : current())),
        clearSelection: () => commit(() => NOTHING),
        getSelected: () => listing().selected,
        getSelectedItems: () => listing().items,
        getSelectionCount: () => countOf(current()),
        getSelectedRanges: () => [...selector.rangesOf(current())],
        getSelectionState: () => ({ selected: new Set(listing().selected), focusedIndex: cursor.index }),
        getSelectionSummary: () => allRows.summaryOf(current()),
        selectNext: () => step(1),
        selectPrevious: () => step(-1),
      } satisfies SelectionMethods<T>;
      addMethods(context, api);
    },
  });
}

export function fromConfig<T>({ selection }: { selection?: SelectionConfig | undefined }): VListFeature<T> | undefined {
  return selection && withSelection(selection);
}
