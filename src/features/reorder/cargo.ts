import type { FeatureContext } from '../../builder/context.js';
import { ascending, lastWhere } from '../../common/numbers.js';
import type { ItemId } from '../../core/data/model.js';
import { type DataChange, loadedIndexesOf } from '../../core/data/source.js';
import type { Range } from '../../core/layout/layout.js';
import type { Leaving } from './gap.js';
import { branchEndOf } from './tree-gaps.js';

interface Carried<T> {
  index: number;
  /** As they were last seen, since a far drag can take their page out of memory. */
  id: ItemId;
  item: T;
}

/** An item's row, and in a tree those under it. */
interface Run<T> extends Carried<T> {
  /** The index after its last row. */
  end: number;
  /** The number of rows in the runs before it. */
  rowsBefore: number;
}

interface Contents<T> {
  ids: ItemId[];
  items: T[];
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
  return indexes.sort(ascending);
}

/** The items that a drag carries. It follows them through changes to their list. */
export class Cargo<T> implements Leaving {
  /** The index of the row that the reader took hold of, or -1 once that is gone. */
  grabbed: number;
  #carried: Carried<T>[];
  /** Each is worked out when it is first needed after a change, since the list is not yet whole as it tells of that. */
  #runs: Run<T>[] | undefined;
  #contents: Contents<T> | undefined;
  #luggage: Contents<T> | undefined;
  #nodes: Set<number> | undefined;
  readonly #context: FeatureContext<T>;

  constructor(context: FeatureContext<T>, grabbed: number) {
    this.#context = context;
    this.grabbed = grabbed;
    this.#carried = indexesWith(context, grabbed).map((index) => this.#read(index));
  }

  /** Of its items. What lies under one in a tree is a part of that. */
  get count(): number {
    return this.#inRuns.length;
  }

  get first(): number {
    return this.#inRuns[0]?.index ?? -1;
  }

  get indexes(): number[] {
    return this.#inRuns.map(({ index }) => index);
  }

  /** The indexes that it has to follow through a change. */
  get tracked(): number[] {
    return [this.grabbed, ...this.#carried.map(({ index }) => index)];
  }

  /** The same object until the list changes. */
  get contents(): Contents<T> {
    const runs = this.#inRuns;
    return (this.#contents ??= { ids: runs.map(({ id }) => id), items: runs.map(({ item }) => item) });
  }

  /** What goes to another list. The nodes of a tree take their branches along. */
  get luggage(): Contents<T> {
    const { model, points } = this.#context;
    const { hierarchy } = points.view;
    if (this.#luggage || !hierarchy) return this.#luggage ?? this.contents;
    const branches = [...hierarchy.extract(this.indexes.map((index) => model.sourceIndexAt(index)))];
    const ids = branches.map(([node]) => model.idOf(model.given.get(node) as T, node));
    return (this.#luggage = { ids, items: branches.map(([, item]) => item) });
  }

  countBefore(index: number): number {
    const run = this.#runFrom(index);
    return run ? run.rowsBefore + Math.min(index, run.end) - run.index : 0;
  }

  has(index: number): boolean {
    return index < (this.#runFrom(index)?.end ?? -Infinity);
  }

  hasNode(node: number): boolean {
    return (this.#nodes ??= new Set(this.indexes.map((index) => this.#context.model.sourceIndexAt(index)))).has(node);
  }

  /** Whether its rows lie together, and reach to a position. */
  isAround(position: number): boolean {
    const end = this.first + this.countBefore(Infinity);
    return end === this.#inRuns.at(-1)?.end && position >= this.first && position <= end;
  }

  follow({ map }: DataChange): void {
    this.grabbed = map(this.grabbed);
    for (const each of this.#carried) each.index = map(each.index);
    this.#carried = this.#carried.filter(({ index }) => index >= 0).sort((one, other) => one.index - other.index);
    this.#runs = this.#contents = this.#luggage = this.#nodes = undefined;
  }

  get #inRuns(): Run<T>[] {
    if (this.#runs) return this.#runs;
    const { source } = this.#context.model;
    this.#carried = this.#carried.map((each) => (source.isLoaded(each.index) ? this.#read(each.index) : each));
    const runs: Run<T>[] = [];
    for (const { index, id, item } of this.#carried) {
      const last = runs.at(-1);
      const rowsBefore = last ? last.rowsBefore + last.end - last.index : 0;
      if (!last || index >= last.end)
        runs.push({ index, id, item, end: branchEndOf(this.#context, index), rowsBefore });
    }
    return (this.#runs = runs);
  }

  /** The last run that starts at an index or before. */
  #runFrom(index: number): Run<T> | undefined {
    const runs = this.#inRuns;
    return runs[lastWhere(runs.length, (count) => (runs[count] as Run<T>).index <= index)];
  }

  #read(index: number): Carried<T> {
    const { model } = this.#context;
    return { index, id: model.idAt(index), item: model.source.get(index) as T };
  }
}
