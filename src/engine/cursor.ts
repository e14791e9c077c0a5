import type { DataChange } from '../data/source.js';
import type { Engine } from './engine.js';

/** The keyboard cursor: the item that the listbox has active. */
export class Cursor<T> {
  /** -1 until the reader has been in the list. */
  index = -1;
  /** Whether the focus ring is drawn. */
  isShown = false;
  /** True while the move to this item has yet to be announced, which has to wait for it to load. */
  #isNew = false;
  readonly #engine: Engine<T>;

  constructor(engine: Engine<T>) {
    this.#engine = engine;
  }

  moveTo(index: number, { isShown = true, reveals = true } = {}): void {
    const engine = this.#engine;
    engine.update(() => {
      this.#isNew ||= index !== this.index;
      this.index = index;
      this.isShown = isShown;
      if (reveals) engine.jumps.toIndex(index, 'nearest');
      this.announce();
    });
  }

  /** Stays on its item, or takes the one that came into its place. */
  follow(change: DataChange): void {
    if (this.index < 0) return;
    const index = change.map(this.index);
    this.#isNew ||= index < 0;
    this.index = index < 0 ? Math.min(change.splice?.index ?? this.index, this.#engine.geometry.count - 1) : index;
    this.announce();
  }

  announce(): void {
    const { model, events } = this.#engine;
    if (!this.#isNew || !model.source.isLoaded(this.index)) return;
    this.#isNew = false;
    events.emitter.emit('focus:change', { id: model.idAt(this.index), index: this.index });
  }
}

export function cursorOf<T>(engine: Engine<T>): Cursor<T> {
  return engine.retain('cursor', () => new Cursor(engine));
}
