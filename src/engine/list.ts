import { check } from '../common/errors.js';
import { clamp } from '../common/numbers.js';
import type { ItemId } from '../data/model.js';
import { checkItems, type VListItem } from './config.js';
import type { EventHandler, Unsubscribe } from './emitter.js';
import type { Engine } from './engine.js';
import type { VListEvents } from './events.js';
import type { ScrollAlign, ScrollToOptions } from './jumps.js';
import type { FeatureMethods, ScrollSnapshot } from './methods.js';
import { tearDown } from './setup.js';

export interface ReloadOptions {
  /** Clear the pages without reading any. */
  skipInitialLoad?: boolean;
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
  /** -1 if no loaded item has this id. */
  getIndexById(id: ItemId): number;
  /** Runs the templates, the size function and the grouping again, after outside state changed. */
  refresh(): void;
  reload(options?: ReloadOptions): Promise<void>;
  scrollToIndex(index: number, alignOrOptions?: ScrollAlign | ScrollToOptions): void;
  cancelScroll(): void;
  /** True pixels from the start, also in a scaled list. */
  getScrollPosition(): number;
}

export interface VList<T = VListItem> extends ListMethods<T>, Partial<FeatureMethods<T>> {
  readonly element: HTMLElement;
  /** In shown order. With an adapter, the loaded ones. */
  readonly items: readonly T[];
  readonly total: number;
  on<Name extends keyof VListEvents<T>>(event: Name, handler: EventHandler<VListEvents<T>[Name]>): Unsubscribe;
  off<Name extends keyof VListEvents<T>>(event: Name, handler: EventHandler<VListEvents<T>[Name]>): void;
  destroy(): void;
  [method: string]: unknown;
}

export function destroy<T>(engine: Engine<T>): void {
  const { events } = engine;
  if (engine.isDestroyed) return;
  events.hold(() => {
    engine.isLive = false;
    engine.isDestroyed = true;
    tearDown(engine);
    engine.stop();
    events.emitter.emit('destroy');
    events.defer(() => engine.isDestroyed && events.emitter.clear());
  });
  events.flush();
}

export function createListObject<T>(engine: Engine<T>): VList<T> {
  const { model, geometry, jumps } = engine;
  const { on, off } = engine.events.emitter;

  /** `locate` runs only when the edit does, which is later if a template asked for it. */
  const edit = (locate: () => number, removed: number, itemsFor: (index: number) => readonly T[]): void =>
    engine.update(() => {
      const { source } = model;
      const index = locate();
      if (removed && !source.isLoaded(index)) return;
      const items = itemsFor(index);
      const added = items.length;
      if (!removed && !added) return;
      geometry.checkTotal(source.total + added - removed);
      if (!added) engine.events.call(engine.parts.removeHandlers, index);
      const apply = (): void => source.splice(index, removed, items);
      if (source.reorders) engine.replace(apply);
      else engine.splice({ index, removed, added }, apply);
    });
  const insert = (method: string, index: number, items: readonly T[]): void => {
    checkItems(`the items of ${method}`, items);
    edit(
      () => clamp(Math.floor(index), 0, model.source.total),
      0,
      () => items,
    );
  };
  const update = (locate: () => number, changes: Partial<T>): void =>
    edit(locate, 1, (index) => [model.edited(model.source.get(index) as T, changes)]);

  return {
    element: engine.dom.root,
    get items() {
      return model.source.items;
    },
    get total() {
      return model.source.total;
    },

    setItems(items) {
      checkItems('the items of setItems', items);
      geometry.checkTotal(items.length);
      engine.replace(() => model.source.replace(items));
    },
    appendItems: (items) => insert('appendItems', Infinity, items),
    prependItems: (items) => insert('prependItems', 0, items),
    insertItems(index, items) {
      check(typeof index === 'number' && !Number.isNaN(index), 'the index of insertItems', index, 'a number');
      insert('insertItems', index, items);
    },
    updateItem: (index, changes) =>
      update(() => (typeof index === 'string' ? model.indexOf(index) : Number.isInteger(index) ? index : -1), changes),
    updateItemById: (id, changes) => update(() => model.indexOf(id), changes),
    removeItem(id) {
      const exists = engine.isLive && model.indexOf(id) >= 0;
      if (exists)
        edit(
          () => model.indexOf(id),
          1,
          () => [],
        );
      return exists;
    },
    getItemAt: (index) => (model.source.isLoaded(index) ? model.source.get(index) : undefined),
    getIndexById: (id) => model.indexOf(id),
    refresh: () =>
      engine.replace(() => {
        model.source.rearrange?.();
        engine.renderer.invalidate();
      }),
    async reload({ skipInitialLoad = false, snapshot } = {}) {
      let loading: Promise<void> | undefined;
      engine.update(() => {
        const { reload, restore } = engine.parts;
        if (reload) jumps.toBeginning(engine.config.reverse);
        loading = reload?.(skipInitialLoad);
        engine.renderer.invalidate();
        if (snapshot) restore?.(snapshot);
      });
      await loading;
    },

    scrollToIndex: (index, options) => jumps.toIndex(index, options),
    cancelScroll: () => jumps.cancel(),
    getScrollPosition() {
      engine.catchUp();
      return engine.scrollPosition;
    },

    on,
    off,
    destroy: () => destroy(engine),
  };
}
