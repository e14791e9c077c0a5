import type { DataChange, Source } from './source.js';
import { addedBy } from './splices.js';

export type ItemId = string | number;

export function isId(value: unknown): value is ItemId {
  return typeof value === 'string' || typeof value === 'number';
}

/** Ids that passed through an attribute or a form come back as text, so `7` and `'7'` are twins. Any other id is its own. */
export function twinOf<Key>(id: Key): Key | ItemId {
  if (typeof id === 'number') return `${id}`;
  return typeof id === 'string' && id !== 'NaN' && `${Number(id)}` === id ? Number(id) : id;
}

/** An array with more items than this has holes, or makes its items on demand. A sample has to speak for it. */
const SURVEY_LIMIT = 5_000_000;
const SAMPLE = 100;

/** Whether any loaded item passes `test`. */
function someItem<T>(source: Source<T>, test: (item: T) => boolean): boolean {
  let left = (source.loadedCount ?? source.total) > SURVEY_LIMIT ? SAMPLE : Infinity;
  return source.findIndex((item) => --left < 0 || test(item)) >= 0 && left >= 0;
}

/** Up to this many items can all be looked at for any reason. */
export const SHORT_LIST = 10_000;
const END_SAMPLE = 20;

/** As `someItem`, for a question that is asked often: of a long array, only the items at its two ends are looked at. */
export function someItemNearEnds<T>(source: Source<T>, test: (item: T) => boolean): boolean {
  if ((source.loadedCount ?? source.total) <= SHORT_LIST) return someItem(source, test);
  return Array.from({ length: END_SAMPLE }, (_, step) => [step, source.total - 1 - step])
    .flat()
    .some((index) => source.isLoaded(index) && test(source.get(index) as T));
}

/**
 * Tells whether some items pass a test. They are gone through when that is first asked, and after an edit only the new
 * ones are. A yes may outlast the items that it came from, which errs on the safe side.
 */
export class Survey<T> {
  #answer: boolean | undefined;
  /** What the answer is about. */
  #subject: readonly unknown[] = [];
  readonly #test: (item: T) => boolean;
  readonly #fewest: number;

  /** @param fewest How many items it takes. */
  constructor(test: (item: T) => boolean, fewest: number) {
    this.#test = test;
    this.#fewest = fewest;
  }

  findsEnough(given: Source<T>, key: unknown): boolean {
    this.#turnTo(given, key);
    let count = 0;
    return (this.#answer ??= someItem(given, (item) => this.#test(item) && ++count === this.#fewest));
  }

  /** Runs an edit that makes `change` to the items as given. */
  follow(given: Source<T>, key: unknown, { splices }: DataChange, apply: () => void): void {
    this.#turnTo(given, key);
    apply();
    if (!splices) return;
    this.#subject = [given, given.edition, key];
    const passes = (index: number): boolean => given.isLoaded(index) && this.#test(given.get(index) as T);
    if (this.#answer === false && addedBy(splices).some(passes)) this.#answer = this.#fewest === 1 || undefined;
  }

  /** For a source with no `edition`, which cannot tell that it has new items. */
  doubt(): void {
    this.#answer ||= undefined;
  }

  #turnTo(given: Source<T>, key: unknown): void {
    const subject = this.#subject;
    if (subject[0] === given && subject[1] === given.edition && subject[2] === key) return;
    this.#subject = [given, given.edition, key];
    this.#answer = undefined;
  }
}

const PREFIX = 'no-id:';

/** Ids for items that have none, where an index could be taken for the id of another item. */
export class StandInIds {
  readonly #ids = new WeakMap<object, string>();
  /** How many objects have been named after each index. */
  readonly #uses = new Map<number, number>();

  /** The index that an id was made from, if it is the first from that index. The same data gives the same ids anew. */
  static indexIn(id: ItemId): number | undefined {
    return typeof id === 'string' && id.startsWith(PREFIX) ? Number(id.slice(PREFIX.length)) : undefined;
  }

  /** @param key What the item is known by. */
  find(key: unknown): string | undefined {
    return this.#ids.get(key as object);
  }

  /** An object keeps its id wherever it moves. A plain value has nothing to keep one by. */
  create(key: unknown, index: number): string {
    if (Object(key) !== key) return `${PREFIX}${index}-value`;
    const uses = this.#uses.get(index) ?? 0;
    const id = uses ? `${PREFIX}${index}-${uses}` : `${PREFIX}${index}`;
    this.#uses.set(index, uses + 1);
    this.#ids.set(key as object, id);
    return id;
  }
}
