import type { FeatureContext } from '../../builder/context.js';
import type { ViewExtension } from '../../builder/extensions.js';
import { check } from '../../common/errors.js';
import { isId, type ItemId, twinOf } from '../../core/data/ids.js';
import { rowSizeOf } from '../../core/layout/layout.js';
import { isArriving } from '../edges/arrival.js';
import { listingOf } from '../selection/listing.js';
import type { RowsBefore } from '../selection/replacing.js';
import { countOf, NOTHING, type Selected } from '../selection/selected.js';
import { Selector } from '../selection/selector.js';

/** The items whose details are open. They are known as selected ones are, so they follow the same changes of data. */
export class OpenDetails<T> {
  #state: Selected;
  /** Set during a replacement of the items. */
  #before: RowsBefore<T> | undefined;
  readonly #selector: Selector<T>;
  readonly #context: FeatureContext<T>;

  constructor(context: FeatureContext<T>, ids: readonly ItemId[]) {
    this.#context = context;
    this.#selector = new Selector(context.model);
    this.#state = this.#selector.withIds(NOTHING, ids, true);
  }

  /** In the order of their opening, and then those that no item has yet. */
  get ids(): ItemId[] {
    return listingOf(this.#context.model, this.#state).selected;
  }

  readonly has = (index: number): boolean => this.#selector.has(this.#state, index);

  readonly view: ViewExtension<T> = {
    tracked: () => {
      this.#before = this.#selector.noteRows(this.#state);
      return [];
    },
    onChange: (change) => {
      const [selector, before] = [this.#selector, this.#before];
      this.#state = selector.follow(before ? selector.afterReplacing(this.#state, before) : this.#state, change);
      this.#before = undefined;
    },
    onMissedEdit: (id, changes) => {
      if (!changes && isArriving(this.#context))
        this.#state = this.#selector.withIds(this.#state, [id, twinOf(id)], false);
    },
    onEdit: (type, removed) => {
      if (type === 'remove') this.#state = this.#selector.withItems(this.#state, removed, false);
    },
  };

  toggle(id: ItemId, wanted?: boolean): void {
    check(isId(id), 'the id of toggleDetail', id, 'a string or a number');
    this.#context.update(() => {
      const closed = this.#selector.withIds(this.#state, [id], false);
      const opens = wanted ?? countOf(closed) === countOf(this.#state);
      this.#commit(opens ? this.#selector.withIds(this.#state, [id], true) : closed);
    });
  }

  /** For a loaded item. */
  toggleAt(index: number, opens = !this.has(index)): void {
    this.#commit(this.#selector.withIndex(this.#state, index, opens));
  }

  /** Opens these and no others. */
  set(ids: readonly ItemId[]): void {
    this.#context.update(() => this.#commit(this.#selector.withIds(NOTHING, ids, true)));
  }

  #commit(next: Selected): void {
    const { model, geometry, update } = this.#context;
    update(() => {
      const before = this.#state;
      const wasOpen = (index: number): boolean => this.#selector.has(before, index);
      this.#state = next;
      this.#holdInPlace((index) => wasOpen(index) !== this.has(index));
      if (this.#announce(before, next, false))
        geometry.forgetAnnexes((index) => !model.source.isLoaded(index) || !this.has(index));
      this.#announce(next, before, true);
    });
  }

  /**
   * The view may be tied to a later item or to the end, and a detail would then push its own row up. Of several that
   * change at once, one that opens matters most, since that is where the reader looks.
   */
  #holdInPlace(isChanged: (index: number) => boolean): void {
    const { place, jumps } = this.#context;
    const changed = place.isSettled ? place.visible.filter(({ index }) => isChanged(index)) : [];
    const box = changed.find(({ index }) => this.has(index)) ?? changed[0];
    // With the row itself out of view, there is nothing to hold.
    if (box && box.offset + rowSizeOf(box) > 0) jumps.to({ index: box.index, offset: -box.offset });
  }

  /** Sends an event for each item that is in `state` and not in `other`, and returns whether there was one. */
  #announce(state: Selected, other: Selected, open: boolean): boolean {
    const { model, emitter } = this.#context;
    const keys = new Map([...state.keys].filter(([key]) => !other.keys.has(key)));
    const waiting = new Set([...state.waiting].filter((id) => !other.waiting.has(id)));
    const ids = listingOf(model, { keys, waiting, ranges: [] }).selected;
    for (const id of ids) {
      const sourceIndex = model.sourceIndexOf(id);
      emitter.emit('detail:toggle', { item: sourceIndex < 0 ? undefined : model.given.get(sourceIndex), id, open });
    }
    return ids.length > 0;
  }
}
