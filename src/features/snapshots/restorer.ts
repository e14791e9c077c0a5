import type { FeatureContext } from '../../builder/context.js';
import { listError } from '../../common/errors.js';
import { listen } from '../../common/listen.js';
import { isId } from '../../core/data/ids.js';
import { END } from '../../core/scroll/anchor.js';
import type { ScrollSnapshot } from '../../core/scroll/snapshot.js';
import { restoreParts } from './parts.js';

export function isSnapshot(value: unknown): value is ScrollSnapshot {
  const {
    index,
    offsetInItem,
    total = 0,
    selectedIds,
    selectedRanges,
    selectedAll,
    tiles,
  } = (value ?? {}) as ScrollSnapshot;
  const isIndex = (number: unknown): boolean => Number.isSafeInteger(number) && (number as number) >= 0;
  const isListOf = <Entry>(list: Entry[] | undefined, test: (entry: Entry) => boolean): boolean =>
    list === undefined || (Array.isArray(list) && list.every(test));
  return (
    isIndex(index) &&
    isIndex(total) &&
    Number.isFinite(offsetInItem) &&
    isListOf(selectedIds, isId) &&
    isListOf(selectedAll?.except, isId) &&
    isListOf(selectedRanges, (range) => isIndex(range?.start) && isIndex(range.end)) &&
    isListOf(tiles, (tile) => isIndex(tile?.[0]) && isIndex(tile[1]) && Number.isFinite(tile[2]))
  );
}

/** Puts the view at a snapshot, and does so again as data arrives, until the snapshot's item is there. */
export class Restorer<T> {
  /** Set where one key stands for several lists, each with a stored snapshot of its own. It names the present one. */
  scope: (() => string) | undefined;
  #snapshot: ScrollSnapshot | undefined;
  /** The place's count of moves after our last one. Any later move ends the restoring of the place. */
  #moves = 0;
  readonly #context: FeatureContext<T>;

  constructor(context: FeatureContext<T>) {
    this.#context = context;
  }

  /** The snapshot that still waits for its data. */
  get pending(): ScrollSnapshot | undefined {
    return this.#context.place.moves === this.#moves ? this.#snapshot : undefined;
  }

  readonly restore = (snapshot: unknown): void => {
    const context = this.#context;
    if (!isSnapshot(snapshot)) {
      const message =
        'the snapshot is malformed and was ignored. Pass what getScrollSnapshot() returned, such as { index: 10, offsetInItem: 0 }.';
      return context.events.report(listError(message), 'snapshot');
    }
    context.update(() => {
      // A part may rearrange the items, which must not advance an older snapshot.
      this.#snapshot = undefined;
      restoreParts(context, snapshot);
      this.#snapshot = { ...snapshot };
      for (const extension of context.points.snapshot.all) extension.begin?.(snapshot);
      this.#moves = context.place.moves;
      this.advance();
    });
  };

  readonly advance = (): void => {
    const snapshot = this.#snapshot;
    if (!snapshot) return;
    const { model, jumps, place, points, config, dom } = this.#context;
    const hasLeft = !this.pending;
    // A long range of selected rows in memory needs them all, and is still wanted by a reader who has scrolled on.
    if (hasLeft && (!snapshot.selectedRanges || model.source.loadedCount !== undefined)) return;
    // The page with its item is on the way, and the rows that are there have nothing to do with it.
    if (points.view.isSeeking?.()) return;
    const { source } = model;
    const { id, index: savedIndex, total = savedIndex + 1 } = snapshot;
    const isInPlace = source.isLoaded(savedIndex) && (id === undefined || model.idAt(savedIndex) === id);
    const found = isInPlace ? savedIndex : id === undefined ? -1 : model.indexOf(id);
    // While a file arrives, its later rows may be sorted in before the item, or belong to the selection.
    const needsAll = source.loadedCount === undefined && (!!source.reorders || !!snapshot.selectedRanges);
    // A parser may yet bring the children that are missing.
    const isParsing = savedIndex >= source.total && dom.root.ownerDocument.readyState === 'loading';
    const isStillGrowing =
      (found < 0 || needsAll) &&
      (source.isOpenEnded || isParsing || points.view.isFillingIn?.()) &&
      source.total < total;
    const shift = found >= 0 ? found - savedIndex : 0;
    if (hasLeft) return isStillGrowing || !source.total ? undefined : this.#end(snapshot, 'finishElsewhere', shift);
    // A jump beyond the last item would wait, and take the reader away when the list next grew.
    const nearest = isStillGrowing || !source.total ? savedIndex : Math.min(savedIndex, source.total - 1);
    // A chat's history grows at its start, so that is where the view must wait for it.
    const index = found >= 0 ? found : isStillGrowing && config.reverse ? 0 : nearest;

    const isAtEnd = snapshot.atEnd && place.follows;
    jumps.to(isAtEnd ? { index: END, offset: 0 } : { index, offset: snapshot.offsetInItem, align: 'raw' });
    this.#moves = place.moves;
    if (
      (isStillGrowing && !isAtEnd) ||
      !source.isLoaded(isAtEnd ? source.total - 1 : Math.min(index, source.total - 1))
    )
      return;
    this.#end(snapshot, 'finish', shift);
  };

  /** Stops waiting for the snapshot's item. */
  giveUp(): void {
    this.#snapshot = undefined;
  }

  #end(snapshot: ScrollSnapshot, how: 'finish' | 'finishElsewhere', shift: number): void {
    this.#snapshot = undefined;
    for (const extension of this.#context.points.snapshot.all) extension[how]?.(snapshot, shift);
  }
}

export function restorerOf<T>(context: FeatureContext<T>): Restorer<T> {
  return context.retain('vlist:restorer', () => new Restorer(context));
}

/** Lets the list restore snapshots. */
export function useRestorer<T>(context: FeatureContext<T>): Restorer<T> {
  const restorer = restorerOf(context);
  context.extend('view', { onChange: restorer.advance });
  context.extend('frame', {
    connect: () => listen(context.dom.root.ownerDocument, 'DOMContentLoaded', restorer.advance),
  });
  context.extend('snapshot', { restore: restorer.restore });
  return restorer;
}
