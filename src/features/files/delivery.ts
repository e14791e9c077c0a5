import { clamp } from '../../common/numbers.js';
import type { Host } from '../../contract/host.js';
import type { RowsSoFar } from '../../reading/reading.js';
import type { Receiver } from './feature.js';
import { FieldCollector } from './field-collector.js';

/** Milliseconds that the list should take for one batch. The size of the next follows from what the last took. */
const BATCH_TIME = 30;
const FIRST_BATCH = 2000;
const SMALLEST_BATCH = 500;
const LARGEST_BATCH = 100_000;
/** A batch has a cost that grows with the list too. Batches of less than this share would spend all their time on that. */
const SMALLEST_SHARE = 1 / 800;
/** Up to this many items are sorted or filtered at once, with no freeze to speak of. */
const FEW_ITEMS = 30_000;
/** How many rows must follow the one that a jump waits for, so that it can stand at the top of the view. */
const ROWS_IN_VIEW = 200;
const COMPARED_AT_ONCE = 5000;

/** What stays of a row when it is decoded or split in another way. */
function gistOf(item: unknown): string {
  return JSON.stringify(Object.values(item ?? {})).replace(/\\.|[^a-z\d]/gi, '');
}

/** Whether the first rows had better wait, since they would show the reader another place than the one asked for. */
export function isTooEarly({ items }: RowsSoFar, { awaitedIndex }: Receiver): boolean {
  return awaitedIndex > 0 && items.length < awaitedIndex + ROWS_IN_VIEW;
}

/** Whether a whole file can be given in one go. */
export function isCheap({ items }: RowsSoFar, { view }: Receiver): boolean {
  return items.length <= FEW_ITEMS || !view;
}

/** Hands the items of one file to the list, a batch at a time. If the file is read again, the items that are the same stay. */
export class Delivery {
  /** The list has been given this many of `#items`. */
  count = 0;
  #items: unknown[] = [];
  /** Another reading of the file, and how far it has been compared with what the list has. */
  #revision: { items: unknown[]; compared: number; differs: boolean } | undefined;
  #collector = new FieldCollector();
  #batchSize = FIRST_BATCH;
  /** The view for which that size was found. */
  #view: unknown;
  readonly #host: Host;
  readonly #receiver: Receiver;
  readonly #onReplace: (() => void) | undefined;

  /** @param onReplace Is told when the list's items have given way to others, which has undone the page's edits. */
  constructor(host: Host, receiver: Receiver, onReplace?: () => void) {
    this.#onReplace = onReplace;
    this.#host = host;
    this.#receiver = receiver;
  }

  /** Gives the list a whole file, in place of whatever it has. */
  giveAll(rows: RowsSoFar): void {
    this.#items = rows.items;
    this.count = rows.items.length;
    this.#noteFields(rows, rows.items);
    this.#replace(rows.items);
  }

  /**
   * Does a few milliseconds of work, and returns whether more is left to do with these rows.
   *
   * @param isAll Whether they are all that the file has.
   */
  step(rows: RowsSoFar, isAll: boolean): boolean {
    const { items } = rows;
    if (items !== this.#items && this.count) return this.#revise(rows, isAll);
    const { view, awaitedIndex } = this.#receiver;
    if (view !== this.#view) this.#batchSize = FIRST_BATCH;
    this.#view = view;
    const wanted = this.count || view ? 0 : awaitedIndex + ROWS_IN_VIEW;
    const batch = items.slice(this.count, Math.max(this.count + this.#batchSize, wanted));
    this.#items = items;
    if (batch.length || isAll) this.#noteFields(rows, batch);
    if (batch.length) this.#append(batch);
    return this.count < items.length;
  }

  #append(rows: unknown[]): void {
    const { data } = this.#host;
    const isFirst = !this.count;
    const batch = this.#receiver.withMissedEdits(rows);
    this.count += rows.length;
    if (isFirst) return this.#startOver(batch);
    // The list takes in no new items while it waits for code.
    if (data.fresh) return this.#replace([...data.fresh, ...batch]);
    const startTime = performance.now();
    this.#receiver.add(batch);
    const fitting = (rows.length * BATCH_TIME) / Math.max(1, performance.now() - startTime);
    const least = Math.max(SMALLEST_BATCH, this.count * SMALLEST_SHARE);
    this.#batchSize = Math.round(clamp(Math.min(fitting, this.#batchSize * 4), least, LARGEST_BATCH));
    this.#host.showState();
  }

  #startOver(items: unknown[]): void {
    this.#replace(items);
    this.#onReplace?.();
  }

  #replace(items: unknown[]): void {
    this.#host.data.fresh = items;
    this.#host.changed('items');
    this.#host.sync();
  }

  #noteFields({ fields }: RowsSoFar, batch: unknown[]): void {
    const { data } = this.#host;
    const names = fields ?? this.#collector.add(batch);
    if (names.length === data.fields?.length && names.every((name, index) => name === data.fields?.[index])) return;
    data.fields = names;
    this.#host.changed('items');
  }

  /** Goes over to another reading, once that has come as far as the list has. */
  #revise(rows: RowsSoFar, isAll: boolean): boolean {
    const { items } = rows;
    if (this.#revision?.items !== items) this.#revision = { items, compared: 0, differs: false };
    const revision = this.#revision;
    const shared = Math.min(this.count, items.length);
    const end = Math.min(shared, revision.compared + COMPARED_AT_ONCE);
    for (let index = revision.compared; index < end; index++) {
      const [old, item] = [this.#items[index], items[index]];
      if (JSON.stringify(old) === JSON.stringify(item)) items[index] = old;
      else {
        revision.differs = true;
        if (gistOf(old) === gistOf(item)) this.#receiver.passOn(old, item);
      }
    }
    revision.compared = end;
    if (end < shared) return true;
    if (shared < this.count && !isAll) return false;

    const differs = revision.differs || shared < this.count;
    this.#items = items;
    this.#revision = undefined;
    this.count = shared;
    if (!differs) return true;
    const kept = items.slice(0, shared);
    this.#collector = new FieldCollector();
    this.#noteFields(rows, kept);
    this.#startOver(kept);
    return true;
  }
}
