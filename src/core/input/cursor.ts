import type { DataChange } from '../data/source.js';
import type { Engine } from '../engine/engine.js';

/** The keyboard cursor: the item that the listbox has active. */
export interface ListCursor {
  /** -1 until the reader has been in the list. */
  readonly index: number;
  /** Whether the focus ring is drawn. */
  isShown: boolean;
  /** -1 takes it away. */
  moveTo(index: number, options?: { isShown?: boolean; reveals?: boolean }): void;
}

type Pointed<T> = Pick<Engine<T>, 'model' | 'jumps' | 'events' | 'update'>;

export class Cursor<T> implements ListCursor {
  index = -1;
  isShown = false;
  /** True while the move to this item has yet to be announced, which has to wait for it to load. */
  #isNew = false;
  readonly #stages: Pointed<T>;

  constructor(stages: Pointed<T>) {
    this.#stages = stages;
  }

  moveTo(index: number, { isShown = true, reveals = true } = {}): void {
    this.#stages.update(() => {
      this.#isNew ||= index !== this.index;
      this.index = index;
      this.isShown = isShown;
      if (reveals && index >= 0) this.#stages.jumps.toIndex(index, 'nearest');
      this.#announce();
    });
  }

  /** Stays on its item, or takes the one that came into its place. */
  readonly follow = (change: DataChange): void => {
    if (this.index < 0) return;
    const index = change.map(this.index);
    this.#isNew ||= index < 0;
    this.index =
      index < 0 ? Math.min(change.gapAt?.(this.index) ?? this.index, this.#stages.model.source.total - 1) : index;
    this.#announce();
  };

  #announce(): void {
    const { model, events } = this.#stages;
    if (!this.#isNew || !model.source.isLoaded(this.index)) return;
    this.#isNew = false;
    events.emitter.emit('focus:change', { id: model.idAt(this.index), index: this.index });
  }
}
