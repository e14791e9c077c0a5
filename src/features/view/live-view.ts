import type { Arrangement, CompareSourceIndexes, PreparableView } from '../../builder/arrangement.js';
import { lastWhere } from '../../common/numbers.js';
import { inStretches, runAtOnce, type Sliced } from '../../common/slices.js';
import { type DataChange, editionOf, type Source, type Splice, spliceChange } from '../../core/data/source.js';
import { addedBy, changeOf, pushSplice, renumbers } from '../../core/data/splices.js';
import { ArrangedSource } from './arranged-source.js';
import { GroupRanks } from './group-ranks.js';
import { type Entries, Order } from './order.js';
import { Steps } from './steps.js';

/** The splices that take some positions out of an order and put others in. Both are ascending. */
function splicesOf(left: readonly number[], entered: readonly number[]): Splice[] {
  const splices: Splice[] = [];
  let leftCount = 0;
  entered.forEach((position, count) => {
    for (; (left[leftCount] as number) - leftCount < position - count; leftCount++)
      pushSplice(splices, left[leftCount] as number, 1, 0);
    pushSplice(splices, position - count + leftCount, 0, 1);
  });
  for (const position of left.slice(leftCount)) pushSplice(splices, position, 1, 0);
  return splices;
}

/**
 * The change to what is shown, where some items left the order and others entered it.
 *
 * @param survivors For each item that left and still exists, its source index now, by its old position.
 */
function changeBetween(left: Entries, entered: Entries, survivors: ReadonlyMap<number, number>): DataChange {
  const positions = new Map<number | undefined, number>();
  if (survivors.size)
    entered.sourceIndexes.forEach((each, count) => positions.set(each, entered.positions[count] as number));
  const movedTo = (index: number): number => positions.get(survivors.get(index)) ?? -1;
  const [index = 0] = left.positions;
  const isInPlace = left.positions.length === 1 && entered.positions.length === 1 && movedTo(index) === index;
  if (isInPlace) return spliceChange({ index, removed: 1, added: 1 });
  const hasMoves = [...survivors.keys()].some((each) => movedTo(each) >= 0);
  return changeOf(splicesOf(left.positions, entered.positions), hasMoves ? movedTo : undefined);
}

/** A stable counting sort, for the few degrees of closeness that there are. */
export function* closestFirst(
  sourceIndexes: Int32Array,
  closenessOf: (sourceIndex: number) => number,
): Sliced<Int32Array> {
  // At first this holds the number of items of each closeness, and then where the next of them goes.
  const next = new Int32Array(256);
  yield* inStretches(sourceIndexes.length, (from, to) => {
    for (let at = from; at < to; at++) (next[closenessOf(sourceIndexes[at] as number)] as number)++;
  });
  let start = sourceIndexes.length;
  next.forEach((count, closeness) => (next[closeness] = start -= count));
  const ordered = new Int32Array(sourceIndexes.length);
  yield* inStretches(sourceIndexes.length, (from, to) => {
    for (let at = from; at < to; at++) {
      const sourceIndex = sourceIndexes[at] as number;
      ordered[(next[closenessOf(sourceIndex)] as number)++] = sourceIndex;
    }
  });
  return ordered;
}

/**
 * The items of another source, filtered, grouped and sorted. The steps know of each item whether it is kept, its group
 * and its sort keys. From that the view makes the order in which they are shown, and keeps it through edits.
 */
class LiveView<T> extends ArrangedSource<T> {
  readonly #steps: Steps<T>;
  #shown = new Order(new Int32Array(), 0);
  #ranks: GroupRanks<T> | undefined;
  /** The edition of the items that `#shown` is for, and their number. */
  #edition: object | undefined;
  #givenTotal = 0;

  constructor(given: Source<T>, arrangement: Arrangement<T>) {
    super(given);
    this.#steps = new Steps(given, arrangement);
  }

  get sourceIndexes(): Int32Array {
    return this.#order.sourceIndexes;
  }

  override get total(): number {
    return this.#isAsGiven ? this.given.total : super.total;
  }

  override get items(): readonly T[] {
    return this.#isAsGiven ? this.given.items : super.items;
  }

  override get(index: number): T | undefined {
    return this.#isAsGiven ? this.given.get(index) : super.get(index);
  }

  override indexAt(sourceIndex: number): number {
    return this.#order.positionOf(sourceIndex);
  }

  groupAt(index: number): string {
    const sourceIndex = this.sourceIndexAt(index);
    return this.#steps.groups?.nameAt(sourceIndex) ?? '';
  }

  groupEnd(index: number): number {
    const { sourceIndexes } = this;
    const isInGroup = (distance: number): boolean =>
      index + distance < sourceIndexes.length &&
      !this.#ranks?.compare(sourceIndexes[index] as number, sourceIndexes[index + distance] as number);
    // The search widens from the item, so that a small group costs little in a long list.
    let reach = 1;
    while (isInGroup(reach)) reach *= 2;
    return index + lastWhere(reach, isInGroup) + 1;
  }

  override rearrange(): void {
    this.#edition = undefined;
    this.#steps.forget();
    super.rearrange();
  }

  /**
   * Does ahead of time what the first read would do. It has to be given up if the items change meanwhile, and the steps
   * then keep what they have done.
   */
  *prepare(): Sliced<void> {
    yield* this.#steps.prepare();
    yield* this.#arrange();
    // The list is about to ask where its rows went.
    yield* this.#shown.tabulate();
    this.#takeEdition();
  }

  /**
   * Follows an edit of the items as given, and says what it does to the shown ones. Every item that the edit touches is
   * taken out of the order, and those that exist afterwards are put in again where they now belong.
   *
   * @param change The edit, by source indexes.
   * @param apply Makes the edit.
   * @returns The same edit, by shown indexes.
   */
  edit({ splices = [], map }: DataChange, apply: () => void): DataChange {
    const steps = this.#steps;
    const order = this.#order;
    const oldTotal = order.sourceIndexes.length;
    const isRenumbered = renumbers(splices, this.#givenTotal);
    apply();
    this.#takeEdition();

    // 1. Take the touched items out. They are found by their old groups and sort keys, which the steps still hold.
    const left = order.drop(splices, this.#compare);
    this.#ranks?.drop(splices);

    // 2. Have the steps read the new and the rewritten items.
    steps.follow(splices);
    const entering = addedBy(splices).filter(steps.keeps);

    // 3. Of the items that left, some were only rewritten or moved. The filter may hide those now.
    const survivors = new Map<number, number>();
    const hidden = new Map<number, unknown>();
    left.positions.forEach((position, count) => {
      const sourceIndex = map(left.sourceIndexes[count] as number);
      if (sourceIndex < 0) return;
      if (steps.keeps(sourceIndex)) survivors.set(position, sourceIndex);
      else hidden.set(position, this.given.get(sourceIndex));
    });

    // 4. Rarely, the edit moves items that it did not touch: two groups change places, or a field turns out to hold dates.
    if (this.#ranks?.admit(entering, order.sourceIndexes) === false || steps.sort?.isRenewed)
      return { ...this.#arrangeAnew(oldTotal, left, survivors), hidden };

    // 5. Otherwise, put the items in between those that stayed.
    const change = changeBetween(left, this.#insert(entering), survivors);
    // A lone `splice` promises that no other item has a new source index, by which rows and size functions may go.
    if (isRenumbered) delete change.splice;
    return { ...change, hidden };
  }

  /** The sort has placed the same items among all, so it knows their order, and with no other rule their positions too. */
  #insert(entering: number[]): Entries {
    const { filter, groups, sort, keeps } = this.#steps;
    if (sort && !filter && !groups) return this.#shown.insertAt(sort.lastAdded);
    const sorted = sort?.lastAdded.sourceIndexes.filter(keeps) ?? entering;
    if (groups ?? filter?.closenessOf) sorted.sort(this.#compareBeforeSort);
    return this.#shown.insert(sorted, this.#compare);
  }

  readonly #compareBeforeSort: CompareSourceIndexes = (one, other) => {
    const closenessOf = this.#steps.filter?.closenessOf;
    return this.#ranks?.compare(one, other) || (closenessOf ? closenessOf(other) - closenessOf(one) : 0);
  };

  /** The shown order: by group, then by closeness to the filter, then by the sort, then as given. */
  readonly #compare: CompareSourceIndexes = (one, other) => {
    const { sort } = this.#steps;
    return this.#compareBeforeSort(one, other) || (sort ? sort.compare(one, other) : one - other);
  };

  /** With only groups that are runs, the items need no order. A function that names the groups may then read the list. */
  get #isAsGiven(): boolean {
    const { filter, groups, sort } = this.#steps;
    return !filter && !sort && !groups?.gathers;
  }

  get #order(): Order {
    if (this.#edition === editionOf(this.given)) return this.#shown;
    // This comes first, since a user's function may read the view meanwhile. It then gets the old order.
    this.#takeEdition();
    runAtOnce(this.#steps.prepare());
    runAtOnce(this.#arrange());
    return this.#shown;
  }

  #takeEdition(): void {
    this.#edition = editionOf(this.given);
    this.#givenTotal = this.given.total;
    this.shownItems = undefined;
  }

  /** Makes the order from what the steps hold. The sort has all items in order, so that another filter compares none. */
  *#arrange(): Sliced<void> {
    const { filter, groups, sort } = this.#steps;
    const { total } = this.given;
    const sorted = sort?.order.sourceIndexes;
    const kept = new Int32Array(total);
    let count = 0;
    yield* inStretches(total, (from, to) => {
      for (let position = from; position < to; position++) {
        const sourceIndex = sorted ? (sorted[position] as number) : position;
        if (!filter || filter.keeps(sourceIndex)) kept[count++] = sourceIndex;
      }
    });
    const matching = kept.subarray(0, count);
    const shown = filter?.closenessOf ? yield* closestFirst(matching, filter.closenessOf) : matching;
    const ranks = groups && new GroupRanks(groups);
    this.#shown = new Order(ranks ? yield* ranks.arrange(shown) : shown, total);
    this.#ranks = ranks;
  }

  /** Ends an edit by arranging all items again. To the list, every item is then removed and added somewhere else. */
  #arrangeAnew(oldTotal: number, left: Entries, survivors: ReadonlyMap<number, number>): DataChange {
    const stayed = this.#shown.sourceIndexes;
    const amongStayed = changeOf(splicesOf(left.positions, [])).map;
    runAtOnce(this.#arrange());
    const shown = this.#shown;
    const splices = [
      { index: 0, removed: 0, added: shown.sourceIndexes.length },
      { index: 0, removed: oldTotal, added: 0 },
    ];
    const map = (index: number): number =>
      index < oldTotal ? shown.positionOf(survivors.get(index) ?? stayed[amongStayed(index)] ?? -1) : -1;
    return { splices, map };
  }
}

export function createLiveView<T>(given: Source<T>, arrangement: Arrangement<T>): PreparableView<T> {
  if (arrangement.nesting) return arrangement.nesting.createView(arrangement);
  const view = new LiveView(given, arrangement);
  // An edit of such a source may move any item, which is no splice to follow.
  return given.reorders ? Object.assign(view, { edit: undefined }) : view;
}
