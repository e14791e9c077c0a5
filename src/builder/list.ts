import { checkItems } from '../common/checks.js';
import type { Emitter, EventHandler, Unsubscribe } from '../common/emitter.js';
import { check } from '../common/errors.js';
import { isId } from '../core/data/ids.js';
import type { ItemId, VListItem } from '../core/data/model.js';
import type { Engine } from '../core/engine/engine.js';
import { checkJump, type ScrollAlign, type ScrollToOptions } from '../core/engine/jumps.js';
import { END, isFollowing } from '../core/scroll/anchor.js';
import type { ScrollSnapshot } from '../core/scroll/snapshot.js';
import { editItems, tellOfMiss } from './edits.js';
import type { VListEvents } from './events.js';
import { type Edge, pointsOf } from './extensions.js';
import type { FeatureMethods } from './methods.js';

export interface ReloadOptions {
  /** Clear the pages without reading any. */
  skipInitialLoad?: boolean;
  /** Leave the rows and the place as they are until their replacements arrive. */
  keepRows?: boolean;
  /** Go straight to this place. Needs `withSnapshots` or `withAsync`. */
  snapshot?: ScrollSnapshot;
}

export interface ListMethods<T> {
  setItems(items: readonly T[]): void;
  appendItems(items: readonly T[]): void;
  prependItems(items: readonly T[]): void;
  insertItems(index: number, items: readonly T[]): void;
  /** A number is always an index; a string is an id. */
  updateItem(index: number | string, changes: Partial<T>): void;
  updateItemById(id: ItemId, changes: Partial<T>): void;
  removeItem(id: ItemId): boolean;
  getItemAt(index: number): T | undefined;
  /** -1 if no item that is loaded and shown has this id. */
  getIndexById(id: ItemId): number;
  /** Runs the templates, the size function and the grouping again, after outside state changed. */
  refresh(): void;
  reload(options?: ReloadOptions): Promise<void>;
  scrollToIndex(index: number, alignOrOptions?: ScrollAlign | ScrollToOptions): void;
  /** Resolves to whether it found the item. An adapter that has not loaded it is asked for the page around it. */
  scrollToId(id: ItemId, alignOrOptions?: ScrollAlign | ScrollToOptions): Promise<boolean>;
  /** Goes to the very end, which a list that follows then keeps to. */
  scrollToEnd(options?: Omit<ScrollToOptions, 'align'>): void;
  cancelScroll(): void;
  /** True pixels from the start, also in a scaled list. */
  getScrollPosition(): number;
}

export interface VList<T = VListItem> extends ListMethods<T>, Partial<FeatureMethods<T>> {
  readonly element: HTMLElement;
  /** In shown order. With an adapter, the loaded ones. */
  readonly items: readonly T[];
  /** Every item, hidden ones too, in the order in which they were given. */
  readonly allItems: readonly T[];
  readonly total: number;
  /** With `follow` or `reverse`, whether the view is keeping to the end. */
  readonly following: boolean;
  /** With `withDetail`, the ids of the items whose details are open. */
  openDetails?: ItemId[];
  /** With `withTree`, the ids of the nodes that are open. */
  expanded?: ItemId[];
  on<Name extends keyof VListEvents<T>>(event: Name, handler: EventHandler<VListEvents<T>[Name]>): Unsubscribe;
  off<Name extends keyof VListEvents<T>>(event: Name, handler: EventHandler<VListEvents<T>[Name]>): void;
  destroy(): void;
  [method: string]: unknown;
}

export function createListObject<T>(engine: Engine<T>, destroy: () => void): VList<T> {
  const { model, geometry, jumps } = engine;
  const points = pointsOf(engine);
  const { on, off } = engine.events.emitter as Emitter<VListEvents<T>>;

  /** `locate` gives a source index. It runs only when the edit does, which is later if a template asked for it. */
  const edit = (locate: () => number, removed: number, itemsFor: (old: T) => readonly T[], isBeside = false): void =>
    engine.update(() => {
      const { given } = model;
      const index = locate();
      if (removed && !given.isLoaded(index)) return;
      const items = itemsFor((removed ? given.get(index) : undefined) as T);
      const added = items.length;
      if (!removed && !added) return;
      geometry.checkTotal(given.total + added - removed);
      const splices = [{ index, removed, added }];
      const gone = editItems(engine, { splices, added: items, before: isBeside ? index : undefined });
      engine.edited(!added ? 'remove' : removed ? 'update' : 'insert', gone, index);
    });
  const insert = (method: string, locate: () => number, items: readonly T[], edge?: Edge): void => {
    checkItems(`the items of ${method}`, items);
    edit(locate, 0, () => (edge && points.view.arrivals?.admit(edge, items)) ?? items, !edge);
  };
  const update = (locate: () => number, changes: Partial<T>): void =>
    edit(locate, 1, (old) => [model.edited(old, changes)]);
  const updateById = (id: ItemId, changes: Partial<T>): void =>
    engine.update(() => {
      points.view.arrivals?.update(id, changes);
      const index = model.sourceIndexOf(id);
      if (index < 0) tellOfMiss({ events: engine.events, points }, id, changes);
      else update(() => index, changes);
    });
  /** Runs a jump in place of any that still waits for its rows. */
  const jump = (move: () => void): void =>
    engine.update(() => {
      points.view.endSeek?.();
      move();
    });

  return {
    element: engine.dom.root,
    get items() {
      return model.source.items;
    },
    get allItems() {
      return model.given.items;
    },
    get total() {
      return model.source.total;
    },
    get following() {
      engine.catchUp();
      return isFollowing(engine.place);
    },

    setItems(items) {
      checkItems('the items of setItems', items);
      geometry.checkTotal(items.length);
      engine.update(() => {
        engine.replace(() => model.source.replace(items));
        engine.edited('replace');
      });
    },
    appendItems: (items) => insert('appendItems', () => model.given.total, items, 'end'),
    prependItems: (items) => insert('prependItems', () => 0, items, 'start'),
    insertItems(index, items) {
      check(typeof index === 'number' && !Number.isNaN(index), 'the index of insertItems', index, 'a number');
      const shownIndex = Math.max(0, Math.floor(index));
      insert('insertItems', () => (shownIndex || model.source.total ? model.sourceIndexAt(shownIndex) : 0), items);
    },
    updateItem: (index, changes) =>
      typeof index === 'string'
        ? updateById(index, changes)
        : update(() => (Number.isInteger(index) ? model.sourceIndexAt(index) : -1), changes),
    updateItemById: updateById,
    removeItem(id) {
      const locate = (): number => model.sourceIndexOf(id);
      const exists = engine.isLive && locate() >= 0;
      if (exists) edit(locate, 1, () => []);
      else tellOfMiss({ events: engine.events, points }, id);
      const wasHeld = !!points.view.arrivals?.remove(id);
      if (wasHeld) engine.update();
      return exists || wasHeld;
    },
    getItemAt: (index) => (model.source.isLoaded(index) ? model.source.get(index) : undefined),
    getIndexById: (id) => model.indexOf(id),
    refresh: () =>
      engine.replace(() => {
        model.source.rearrange?.();
        engine.renderer.invalidate();
      }),
    async reload(options = {}) {
      let loading: Promise<void> | undefined;
      engine.update(() => {
        loading = points.view.reload?.(options);
        engine.renderer.invalidate();
        if (options.snapshot) points.snapshot.restore?.(options.snapshot);
      });
      await loading;
    },

    scrollToIndex(index, options) {
      jumps.toIndex(index, options);
      points.view.endSeek?.();
    },
    async scrollToId(id, given) {
      check(isId(id), 'the id of scrollToId', id, 'a string or a number');
      const options = checkJump(given);
      if (!engine.isLive) return false;
      return new Promise((resolve) =>
        jump(() => {
          const index = model.indexOf(id);
          const { seekId, isBehind } = points.view;
          // Rows that are new have no place to glide from.
          const arrive = (): void => jumps.toIndex(model.indexOf(id), options.align);
          if (seekId && (index < 0 || isBehind?.())) return resolve(seekId(id, arrive));
          if (index >= 0) jumps.toIndex(index, options);
          resolve(index >= 0);
        }),
      );
    },
    scrollToEnd(given) {
      const options = checkJump({ ...given, align: 'end' });
      jump(() => points.view.seekEdge?.('end', () => jumps.toIndex(END, 'end')) || jumps.toIndex(END, options));
    },
    cancelScroll() {
      jumps.cancel();
      points.view.endSeek?.();
    },
    getScrollPosition() {
      engine.catchUp();
      return engine.scrollPosition;
    },

    on,
    off,
    destroy,
  };
}
