import type { FilterStep } from '../../builder/arrangement.js';
import { type ItemId, isId, twinOf } from '../../core/data/ids.js';
import type { ItemModel } from '../../core/data/model.js';
import type { Source } from '../../core/data/source.js';

const [UNDECIDED, OPEN, CLOSED] = [0, 1, 2];

/** More levels than any tree has. Unlike `Infinity`, it survives JSON. */
export const ALL_LEVELS = 1e9;

/** Which branches are open, as plain JSON. */
export interface FoldingState {
  /** The nodes above this depth are open, unless they are named. */
  depth: number;
  open: readonly ItemId[];
  closed: readonly ItemId[];
}

/** What is open under one filter. It starts with everything, and has no effect on what is open with none. */
export interface FilteredFolding {
  isOpen: boolean;
  /** By key. */
  readonly exceptions: Map<unknown, boolean>;
}

/** The same for an id and its twin. */
export function plainKey(key: unknown): unknown {
  return typeof key === 'string' ? twinOf(key) : key;
}

/** Which branches are open. A node that has been opened or closed has a mark, and any other goes by its depth. */
export class Folding<T> {
  /** By source index. */
  marks = new Uint8Array();
  depth = 0;
  /** Grows with each change, so that a view can tell whether its rows still hold. */
  version = 0;
  /** The marks for keys that no node has at present, by their plain form. */
  readonly #waiting = new Map<unknown, { key: unknown; mark: number }>();
  readonly #byFilter = new WeakMap<FilterStep<T>, FilteredFolding>();
  #lastFilter: FilterStep<T> | undefined;
  readonly #nodes: Source<T>;
  readonly #model: ItemModel<T>;

  constructor(nodes: Source<T>, model: ItemModel<T>) {
    this.#nodes = nodes;
    this.#model = model;
  }

  /** `undefined` for a node that goes by its depth. */
  choiceFor(node: number): boolean | undefined {
    const mark = this.marks[node];
    return mark === UNDECIDED ? undefined : mark === OPEN;
  }

  choose(node: number, isOpen: boolean): void {
    this.marks[node] = isOpen ? OPEN : CLOSED;
  }

  /** For an id that no node has yet. */
  chooseAhead(key: unknown, isOpen: boolean): void {
    this.#waiting.set(plainKey(key), { key, mark: isOpen ? OPEN : CLOSED });
  }

  /** The ids that no node has, and that are to be open or closed when one does. */
  waitingIds(isOpen: boolean): ItemId[] {
    return [...this.#waiting.values()].flatMap(({ key, mark }) => (isId(key) && (mark === OPEN) === isOpen ? key : []));
  }

  save(): FoldingState {
    const [open, closed] = [this.waitingIds(true), this.waitingIds(false)];
    this.marks.forEach((mark, node) => {
      if (mark === OPEN || (mark === CLOSED && this.depth))
        (mark === OPEN ? open : closed).push(this.#model.idOf(this.#nodes.get(node) as T, node));
    });
    return { depth: this.depth, open, closed };
  }

  reset({ depth, open, closed }: FoldingState): void {
    this.depth = depth;
    this.version++;
    this.#waiting.clear();
    this.marks.fill(UNDECIDED);
    for (const id of closed) this.chooseAhead(id, false);
    for (const id of open) this.chooseAhead(id, true);
    this.#claimAll();
  }

  /** Keeps the marks by key while the nodes give way to others. */
  putAside(): void {
    this.marks.forEach((mark, node) => {
      if (mark !== UNDECIDED) this.chooseAhead(this.#model.keyOf(this.#nodes.get(node) as T), mark === OPEN);
    });
  }

  takeUp(): void {
    this.marks = new Uint8Array(this.#nodes.total);
    this.#claimAll();
  }

  /** Gives a new node the mark that waits for it. */
  claim(node: number): void {
    const waiting = this.#waiting;
    if (!waiting.size) return;
    const item = this.#nodes.get(node) as T;
    let key = plainKey(this.#model.keyOf(item));
    // An item with no id is named by its source index.
    if (!isId(key) && !waiting.has(key)) key = this.#model.idOf(item, node);
    const found = waiting.get(key);
    if (!found) return;
    this.marks[node] = found.mark;
    waiting.delete(key);
  }

  /** A framework gives the same predicate anew with each render, which must not open what the reader has closed. */
  under(filter: FilterStep<T>): FilteredFolding {
    let state = this.#byFilter.get(filter);
    if (state) return state;
    const last = this.#lastFilter;
    const isSame =
      last?.verdicts &&
      last.edition === filter.edition &&
      filter.verdicts?.every((verdict, node) => verdict === last.verdicts?.[node]);
    state = (isSame && this.#byFilter.get(last)) || { isOpen: true, exceptions: new Map() };
    this.#byFilter.set(filter, state);
    return state;
  }

  /** Says which filter the rows are those of. */
  noteFilter(filter: FilterStep<T> | undefined): void {
    this.#lastFilter = filter;
  }

  #claimAll(): void {
    for (let node = 0; node < this.marks.length && this.#waiting.size; node++) this.claim(node);
  }
}
