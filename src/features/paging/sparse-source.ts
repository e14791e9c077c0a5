import { ascending } from '../../common/numbers.js';
import { type Source, spliceChange } from '../../core/data/source.js';

/** Rows of which only some are loaded. It takes memory for those alone. */
export class SparseSource<T> implements Source<T> {
  total = 0;
  /** Whether a page is still to be read beyond the rows in the way that `cursor` leads, and in the other way. */
  hasNext = true;
  hasPrevious = false;
  lacksStart = false;
  lacksEnd = false;
  scope = { query: '' };
  /** By index less `#origin`, so that rows which are put before all others move no entry. */
  #loaded = new Map<number, T>();
  #origin = 0;
  /** The loaded indexes, ascending; unset after a change. */
  #indexes: number[] | undefined;
  #items: readonly T[] | undefined;
  /** Hears of edits made through the list, as opposed to pages that arrive. */
  onEdit!: (index: number, removed: number, added: number) => void;
  onReplace!: () => void;

  get isOpenEnded(): boolean {
    return this.hasNext || this.hasPrevious;
  }

  get loadedCount(): number {
    return this.#loaded.size;
  }

  get indexes(): readonly number[] {
    return (this.#indexes ??= [...this.#loaded.keys()].map((key) => key + this.#origin).sort(ascending));
  }

  get items(): readonly T[] {
    return (this.#items ??= this.indexes.map((index) => this.get(index) as T));
  }

  get(index: number): T | undefined {
    return this.#loaded.get(index - this.#origin);
  }

  isLoaded(index: number): boolean {
    return this.#loaded.has(index - this.#origin);
  }

  findIndex(test: (item: T, index: number) => boolean): number {
    return this.indexes.find((index) => test(this.get(index) as T, index)) ?? -1;
  }

  splice(index: number, removed: number, items: readonly T[]): void {
    this.resize(index, removed, items.length);
    this.store(index, items);
    this.onEdit(index, removed, items.length);
  }

  replace(items: readonly T[]): void {
    this.clear(items.length);
    this.store(0, items);
    this.scope = { ...this.scope };
    this.onReplace();
  }

  /** Removes rows and puts unloaded ones in their place. */
  resize(index: number, removed: number, added: number): void {
    if (!index && !removed) {
      this.#origin += added;
      this.#indexes = undefined;
    } else if (index < this.total && removed !== added) {
      const { map } = spliceChange({ index, removed, added });
      this.#loaded = new Map([...this.#loaded].map(([at, item]) => [map(at + this.#origin), item]));
      this.#origin = 0;
      this.drop(-1);
    }
    this.total += added - removed;
  }

  store(start: number, items: readonly T[]): void {
    const { loadedCount } = this;
    items.forEach((item, place) => this.#loaded.set(start + place - this.#origin, item));
    if (this.loadedCount !== loadedCount) this.#indexes = undefined;
    this.#items = undefined;
  }

  drop(index: number): void {
    this.#loaded.delete(index - this.#origin);
    this.#indexes = this.#items = undefined;
  }

  clear(total: number): void {
    this.#loaded.clear();
    this.#indexes = this.#items = undefined;
    this.total = total;
  }
}
