import type { Arrangement, CompareSourceIndexes, FilterStep, ViewStep } from '../../builder/arrangement.js';
import { type DataChange, type Source, type Splice, spliceChange } from '../../core/data/source.js';
import { addedBy, changeOf, pushSplice, renumbers } from '../../core/data/splices.js';
import { ArrangedSource } from './arranged-source.js';
import { GroupStep } from './group-step.js';
import { Order } from './order.js';
import { SortStep } from './sort-step.js';

interface Steps<T> {
  filter: FilterStep<T> | undefined;
  groups: GroupStep<T> | undefined;
  sort: SortStep<T> | undefined;
}

/** A step outlasts its view, so that another filter neither sorts nor names groups again. */
const stepsByRule = new WeakMap<object, unknown>();

function stepFor<Rule extends object, Step>(rule: Rule | undefined, Kind: new (rule: Rule) => Step): Step | undefined {
  if (rule && !stepsByRule.has(rule)) stepsByRule.set(rule, new Kind(rule));
  return rule && (stepsByRule.get(rule) as Step);
}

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

/** The items of another source, filtered, grouped and sorted. An edit costs what it touches. */
class LiveView<T> extends ArrangedSource<T> {
  readonly #steps: Steps<T>;
  /** The user's functions, and the report of their errors, may read the view while it is being arranged. */
  #shown = new Order(new Int32Array(), 0);
  #edition: object | undefined;
  #givenTotal = 0;

  constructor(given: Source<T>, { filter, groups, sort }: Arrangement<T>) {
    super(given);
    this.#steps = { filter, groups: stepFor(groups, GroupStep<T>), sort: stepFor(sort, SortStep<T>) };
  }

  protected get sourceIndexes(): Int32Array {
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
    return this.#steps.groups?.names[sourceIndex] ?? '';
  }

  override rearrange(): void {
    this.#edition = undefined;
    for (const step of this.#allSteps) step.edition = undefined;
    super.rearrange();
  }

  edit({ splices = [], map }: DataChange, apply: () => void): DataChange {
    const { filter, groups, sort } = this.#steps;
    const order = this.#order;
    const oldTotal = order.sourceIndexes.length;
    const isRenumbered = renumbers(splices, this.#givenTotal);
    const compare: CompareSourceIndexes = (one, other) =>
      groups?.compare(one, other) || (sort ? sort.comparer.compare(one, other) : one - other);
    apply();
    this.#takeEdition();
    const left = order.drop(splices, compare);
    for (const step of this.#allSteps) {
      step.follow(splices);
      step.edition = this.#edition;
    }

    const entering = addedBy(splices).filter((sourceIndex) => filter?.keeps(sourceIndex) ?? true);
    const hidden = new Map<number, unknown>();
    for (const [index, oldSourceIndex] of left) {
      const sourceIndex = map(oldSourceIndex);
      if (sourceIndex >= 0 && filter && !filter.keeps(sourceIndex)) hidden.set(index, this.given.get(sourceIndex));
    }
    const sourceIndexOfLeft = (index: number): number => map(left.get(index) as number);

    if ((groups && !groups.admit(entering, order.sourceIndexes)) || sort?.isRenewed) {
      const staying = changeOf(splicesOf([...left.keys()], []));
      const shown = (this.#shown = this.#arrange());
      const whole = [
        { index: 0, removed: 0, added: shown.sourceIndexes.length },
        { index: 0, removed: oldTotal, added: 0 },
      ];
      const sourceIndexOf = (index: number): number =>
        left.has(index) ? sourceIndexOfLeft(index) : (order.sourceIndexes[staying.map(index)] as number);
      const movedTo = (index: number): number => (index < oldTotal ? shown.positionOf(sourceIndexOf(index)) : -1);
      return { splices: whole, map: movedTo, hidden };
    }

    const entered = order.insert(entering, compare);
    const movedTo = (index: number): number => entered.get(sourceIndexOfLeft(index)) ?? -1;
    const indexes = [...left.keys()];
    const [index = 0] = indexes;
    const change =
      left.size === 1 && entered.size === 1 && movedTo(index) === index
        ? spliceChange({ index, removed: 1, added: 1 })
        : changeOf(
            splicesOf(indexes, [...entered.values()]),
            indexes.some((each) => movedTo(each) >= 0) ? movedTo : undefined,
          );
    // Rows and size functions may go by an item's source index.
    if (isRenumbered) delete change.splice;
    return { ...change, hidden };
  }

  /** A function that names groups may then read the list while it is being arranged. */
  get #isAsGiven(): boolean {
    const { filter, groups, sort } = this.#steps;
    return !filter && !sort && !groups?.gathers;
  }

  get #allSteps(): ViewStep<T>[] {
    const { filter, groups, sort } = this.#steps;
    return [filter ?? [], groups ?? [], sort ?? []].flat();
  }

  get #order(): Order {
    const { given } = this;
    if (this.#edition === (given.edition ?? given)) return this.#shown;
    this.#takeEdition();
    for (const step of this.#allSteps) {
      if (step.edition !== this.#edition) step.start(given);
      step.edition = this.#edition;
    }
    return (this.#shown = this.#arrange());
  }

  #takeEdition(): void {
    const { given } = this;
    this.#edition = given.edition ?? given;
    this.#givenTotal = given.total;
    this.shownItems = undefined;
  }

  /** The sort holds all items in order, so that another filter compares none. */
  #arrange(): Order {
    const { filter, groups, sort } = this.#steps;
    const { total } = this.given;
    const sorted = sort?.order.sourceIndexes;
    const sourceIndexes = new Int32Array(total);
    let count = 0;
    for (let position = 0; position < total; position++) {
      const sourceIndex = sorted ? (sorted[position] as number) : position;
      if (!filter || filter.keeps(sourceIndex)) sourceIndexes[count++] = sourceIndex;
    }
    const shown = sourceIndexes.subarray(0, count);
    return new Order(groups?.arrange(shown) ?? shown, total);
  }
}

export function createLiveView<T>(given: Source<T>, arrangement: Arrangement<T>): Source<T> {
  const view = new LiveView(given, arrangement);
  // An edit of such a source may move any item, which is no splice to follow.
  return given.reorders ? Object.assign(view, { edit: undefined }) : view;
}
