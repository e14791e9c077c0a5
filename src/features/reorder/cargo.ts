import type { FeatureContext } from '../../builder/context.js';
import { lastWhere } from '../../common/numbers.js';
import type { ItemId } from '../../core/data/model.js';
import { type DataChange, loadedIndexesOf } from '../../core/data/source.js';
import type { Range } from '../../core/layout/layout.js';

interface Carried<T> {
  index: number;
  /** As they were last seen, since a far drag can take their page out of memory. */
  id: ItemId;
  item: T;
}

/** The rows that go with the one at `index`: the selection, if that row is in it. */
function indexesWith<T>({ points, methods, model, events }: FeatureContext<T>, index: number): number[] {
  const { isSelected } = points.rows;
  if (!points.input.selectionHandler?.isMultiple || !isSelected?.(index)) return [index];
  if (model.source.loadedCount === undefined) {
    const ranges = (methods.get('getSelectedRanges')?.() ?? [{ start: index, end: index }]) as Range[];
    return ranges.flatMap(({ start, end }) => Array.from({ length: end - start + 1 }, (_, count) => start + count));
  }
  const indexes = loadedIndexesOf(model.source).filter(isSelected);
  if (indexes.length < Number(methods.get('getSelectionCount')?.()))
    events.warn('Only the selected items that are loaded move with a drag.');
  return indexes.sort((one, other) => one - other);
}

/** The items that a drag carries. It follows them through changes to their list. */
export class Cargo<T> {
  /** The index of the row that the reader took hold of, or -1 once that is gone. */
  grabbed: number;
  /** By ascending index. */
  #carried: Carried<T>[];
  #contents: { ids: ItemId[]; items: T[] } | undefined;
  readonly #context: FeatureContext<T>;

  constructor(context: FeatureContext<T>, grabbed: number) {
    this.#context = context;
    this.grabbed = grabbed;
    this.#carried = indexesWith(context, grabbed).map((index) => this.#read(index));
  }

  get count(): number {
    return this.#carried.length;
  }

  get first(): number {
    return this.#carried[0]?.index ?? -1;
  }

  get last(): number {
    return this.#carried.at(-1)?.index ?? -1;
  }

  get indexes(): number[] {
    return this.#carried.map(({ index }) => index);
  }

  /** The same object until the list changes. */
  get contents(): { ids: ItemId[]; items: T[] } {
    if (this.#contents) return this.#contents;
    const { source } = this.#context.model;
    const carried = this.#carried.map((each) => (source.isLoaded(each.index) ? this.#read(each.index) : each));
    this.#carried = carried;
    return (this.#contents = { ids: carried.map(({ id }) => id), items: carried.map(({ item }) => item) });
  }

  /** How many of its rows lie before an index. */
  countBefore(index: number): number {
    return lastWhere(this.count, (count) => (this.#carried[count] as Carried<T>).index < index) + 1;
  }

  has(index: number): boolean {
    return this.#carried[this.countBefore(index)]?.index === index;
  }

  follow({ map }: DataChange): void {
    this.grabbed = map(this.grabbed);
    for (const each of this.#carried) each.index = map(each.index);
    this.#carried = this.#carried.filter(({ index }) => index >= 0).sort((one, other) => one.index - other.index);
    this.#contents = undefined;
  }

  #read(index: number): Carried<T> {
    const { model } = this.#context;
    return { index, id: model.idAt(index), item: model.source.get(index) as T };
  }
}

/** The rows of a list that are about to leave their places. For a list that only receives, there are none. */
export type Leaving = Pick<Cargo<unknown>, 'has' | 'countBefore'>;

export const NONE_LEAVING: Leaving = { has: () => false, countBefore: () => 0 };
