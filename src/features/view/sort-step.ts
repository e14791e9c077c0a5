import type { CompareSourceIndexes, SortKey, SortRule, ViewStep } from '../../builder/arrangement.js';
import { ascending } from '../../common/numbers.js';
import { inStretches, runAtOnce, type Sliced } from '../../common/slices.js';
import { differencesOf } from '../../core/data/differences.js';
import { editionOf, type Source, type Splice } from '../../core/data/source.js';
import { addedBy } from '../../core/data/splices.js';
import { Comparer } from './comparer.js';
import { mergeSort } from './merge-sort.js';
import { type Entries, Order } from './order.js';
import { SortField } from './sort-field.js';

/** A new array that differs from the last in more than this share of its items is sorted from the start. */
const MOST_DIFFERENT = 0.2;
/** An insert that has had to wait is taken in by pieces of this many items, each of which takes a few milliseconds. */
const PIECE = 1000;
/** How many fields are kept from earlier sorts. */
const SPARE_FIELDS = 3;

/** The fields that have been read for an edition of the items, the latest first, so that another sort need not read them. */
const fieldsByEdition = new WeakMap<object, SortField<unknown>[]>();

function knownField<T>(edition: object, key: SortKey<T>, rule: SortRule<T>): SortField<T> | undefined {
  const fields = fieldsByEdition.get(edition) as SortField<T>[] | undefined;
  return fields?.find((field) => field.edition === edition && field.serves(key, rule));
}

function keepFields<T>(edition: object, fields: readonly SortField<T>[]): void {
  const latest = fields as SortField<unknown>[];
  const spare = fieldsByEdition.get(edition)?.filter((field) => !latest.includes(field)) ?? [];
  fieldsByEdition.set(edition, [...latest, ...spare.slice(0, SPARE_FIELDS)]);
}

/** Reads the keys of a sort that is likely to be asked for. It gives up if the items change meanwhile. */
export function* readAhead<T>(given: Source<T>, rule: SortRule<T>): Sliced<void> {
  const { edition } = given;
  if (!edition) return;
  for (const key of rule.keys) {
    if (knownField(edition, key, rule)) continue;
    const field = new SortField(key, rule, given.items, edition);
    for (const work = field.read(); !work.next().done;) {
      yield;
      if (given.edition !== edition) return;
    }
    keepFields(edition, [field]);
  }
}

/** An edit, with all that is needed to take it in later. */
interface Edit<T> {
  splices: readonly Splice[];
  added: readonly T[];
  /** That of the items afterwards. */
  edition: object;
}

function costOf<T>({ splices }: Edit<T>): number {
  return splices.reduce((sum, { removed, added }) => sum + removed + added, 0);
}

function piecesOf<T>(edit: Edit<T>): Edit<T>[] {
  const { splices, added, edition } = edit;
  const [splice] = splices;
  if (!splice || splices.length > 1 || splice.removed || splice.added <= PIECE) return [edit];
  return Array.from({ length: Math.ceil(added.length / PIECE) }, (_, count) => {
    const piece = added.slice(count * PIECE, (count + 1) * PIECE);
    const isLast = (count + 1) * PIECE >= added.length;
    const splices = [{ index: splice.index + count * PIECE, removed: 0, added: piece.length }];
    return { splices, added: piece, edition: isLast ? edition : {} };
  });
}

/**
 * Keeps all items, hidden ones too, in the order of a sort. While it sorts in slices, it works on the items as they
 * were when it began. Edits wait until that is done, and are then taken in one by one, as any later edit is.
 */
export class SortStep<T> implements ViewStep<T> {
  edition: object | undefined;
  /** Whether the last edit showed a field to be of another kind or met a comparator that throws, so that all items are sorted again. */
  isRenewed = false;
  /** The source indexes that the last edit added or rewrote, with their positions. */
  lastAdded: Entries = { positions: [], sourceIndexes: [] };
  #given!: Source<T>;
  #comparer: Comparer<T> | undefined;
  #order!: Order;
  /** The edition that this step has brought its fields to. Another step that shares one may have taken it further. */
  #fieldsEdition: object | undefined;
  /** The sorting of all items, while that is under way. */
  #work: Sliced<void> | undefined;
  #waiting: Edit<T>[] = [];
  readonly #rule: SortRule<T>;

  constructor(rule: SortRule<T>) {
    this.#rule = rule;
  }

  get order(): Order {
    runAtOnce(this.finish());
    return this.#order;
  }

  /** It holds once all work is finished. */
  get compare(): CompareSourceIndexes {
    return (this.#comparer as Comparer<T>).compare;
  }

  start(given: Source<T>): void {
    this.begin(given);
    runAtOnce(this.finish());
  }

  begin(given: Source<T>): void {
    this.#given = given;
    if (!this.#takeDifferences()) this.#startOver(true);
  }

  *finish(): Sliced<void> {
    if (!this.#work && !this.#waiting.length) return;
    while (this.#work ?? this.#waiting.length) {
      if (!this.#work) this.#takeIn(this.#waiting.shift() as Edit<T>);
      else if (this.#work.next().done) this.#work = undefined;
      yield;
    }
    this.#offerFields();
  }

  follow(splices: readonly Splice[]): void {
    const edit = this.#editOf(splices);
    this.isRenewed = !this.#ownsFields;
    // With fields of its own, the next edit cannot take them away again.
    if (this.isRenewed) return this.#startOver(false);
    if (!this.#work && !this.#waiting.length) {
      this.#takeIn(edit);
      return this.#offerFields();
    }
    this.#waiting.push(...piecesOf(edit));
    // Each edit pays for as much as it brings, so that edits which keep coming cannot outrun the slices.
    for (let debt = costOf(edit); debt > 0 && !this.#work && this.#waiting.length > 1;) {
      const next = this.#waiting.shift() as Edit<T>;
      debt -= costOf(next);
      this.#takeIn(next);
    }
  }

  get #fields(): readonly SortField<T>[] {
    return this.#comparer?.fields ?? [];
  }

  get #ownsFields(): boolean {
    return this.#fields.every(({ edition }) => edition === this.#fieldsEdition);
  }

  #editOf(splices: readonly Splice[]): Edit<T> {
    const given = this.#given;
    const added = addedBy(splices).map((sourceIndex) => given.get(sourceIndex) as T);
    return { splices, added, edition: editionOf(given) };
  }

  /** @param shares Whether to take up fields that have been read for these items already. */
  #startOver(shares: boolean): void {
    const [given, rule] = [this.#given, this.#rule];
    const edition = (this.#fieldsEdition = editionOf(given));
    const fields = rule.keys.map(
      (key) => (shares ? knownField(edition, key, rule) : undefined) ?? new SortField(key, rule, given.items, edition),
    );
    this.#comparer = new Comparer(rule, fields);
    this.#waiting = [];
    this.#work = this.#sortAll();
  }

  #offerFields(): void {
    const { edition } = this.#given;
    if (edition && !this.#work) keepFields(edition, this.#fields);
  }

  *#sortAll(): Sliced<void> {
    const comparer = this.#comparer as Comparer<T>;
    for (const field of comparer.fields) yield* field.read();
    const total = comparer.fields[0]?.items.length ?? 0;
    const sourceIndexes = new Int32Array(total);
    yield* inStretches(total, (from, to) => {
      for (let at = from; at < to; at++) sourceIndexes[at] = at;
    });
    yield* comparer.sort(sourceIndexes);
    this.#order = new Order(sourceIndexes, total);
    if (this.#given.isOpenEnded || this.#waiting.length) for (const field of comparer.fields) yield* field.survey();
  }

  #takeIn({ splices, added, edition }: Edit<T>): void {
    const comparer = this.#comparer as Comparer<T>;
    this.#order.drop(splices, comparer.compare);
    this.#fieldsEdition = edition;
    const areReadAlike = comparer.fields.map((field) => field.follow(splices, added, edition)).every(Boolean);
    if (areReadAlike) {
      const entering = Int32Array.from(addedBy(splices));
      runAtOnce(comparer.sort(entering));
      this.lastAdded = this.#order.insert([...entering], comparer.compare);
    }
    this.isRenewed = !areReadAlike || comparer.hasFailed;
    if (!this.isRenewed) return;
    // The item that made a comparator throw may have gone.
    comparer.hasFailed = false;
    this.#work = this.#sortAll();
  }

  /**
   * Goes over to a new array by an edit of what differs from the last, and returns whether it could. An item that is in
   * both may have been changed in place, so each one's keys are looked at again, which costs far less than sorting.
   */
  #takeDifferences(): boolean {
    const comparer = this.#comparer;
    const { items } = this.#given;
    const limit = items.length * MOST_DIFFERENT;
    const isSorted = (): boolean => !this.#work && !this.#waiting.length && !comparer?.hasFailed;
    if (!comparer || !isSorted() || !this.#ownsFields || this.#fields.some(({ kind }) => kind.usesOtherFields))
      return false;
    const splices = differencesOf(this.#fields[0]?.items ?? [], items, limit);
    if (!splices) return false;
    this.#takeIn(this.#editOf(splices));
    if (!isSorted()) return false;

    const changed = [...new Set(this.#fields.flatMap((field) => field.findChanged()))];
    if (changed.length > limit) return false;
    changed.sort(ascending);
    if (changed.length) this.#takeIn(this.#editOf(changed.map((index) => ({ index, removed: 1, added: 1 }))));
    // What a comparator reads is not known. Sorting what is in order asks it once for each item.
    if (isSorted() && this.#rule.keys.some(({ compare }) => compare)) {
      const { sourceIndexes } = this.#order;
      runAtOnce(mergeSort(sourceIndexes, comparer.compare));
      this.#order = new Order(sourceIndexes, items.length);
    }
    if (isSorted()) this.#offerFields();
    return isSorted();
  }
}
