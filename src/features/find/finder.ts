import type { FeatureContext } from '../../builder/context.js';
import type { VListEvents } from '../../builder/events.js';
import type { ViewExtension } from '../../builder/extensions.js';
import { isSameList } from '../../common/memo.js';
import { nextTask } from '../../common/slices.js';
import type { DataChange } from '../../core/data/source.js';
import { isArriving } from '../edges/arrival.js';
import { Painter } from './painter.js';
import { Phrase } from './phrase.js';
import { isInView, Revealer } from './reveal.js';
import { Search } from './search.js';

/** Milliseconds of counting between two turns of the page. */
const SLICE = 12;
/** Up to this many rows or cells are counted at once, however long that takes. */
const SHORT_LIST = 2000;

export type FindState = VListEvents<unknown>['find:change'];

/** To the first match from the view on, to the next, or to the one before. */
type Move = 'first' | 1 | -1;

/** A match, by its item and the number of matches before it in that item. */
interface Match {
  position: number;
  nth: number;
}

/** The find of one list: its text, its current match, and the work that is left. It outlasts reconfiguration. */
export class Finder<T> {
  state: FindState = { text: '', count: 0, current: 0, index: -1 };
  /** Hears of each result, and whether a move has led to it. */
  onResult: ((hasMoved: boolean) => void) | undefined;
  readonly painter: Painter<T>;
  readonly revealer: Revealer<T>;
  readonly view: ViewExtension<T> = {
    tracked: () => (this.#mark ? [this.#mark.index] : []),
    onSplice: (splices, editionBefore) => this.#search?.onSplice(splices, editionBefore),
    onChange: (change) => this.#onChange(change),
    readsContent: () => !!this.#search,
  };
  text = '';
  #search: Search<T> | undefined;
  /** The moves that wait for the counting to reach their match. */
  #moves: Move[] = [];
  #hasMoved = false;
  /** The place's count of moves when there was no match to go to. A file may yet bring one, for a reader who is still there. */
  #waitsAt: number | undefined;
  /**
   * The current match is the first at or after this, which is kept through changes. With none, it is the view.
   * Its `nth` counts from the item's row, and so is negative in a header, which an edit may put before another item.
   */
  #mark: { index: number; nth: number } | undefined;
  /** Unset where there is none, and after a change until it has been looked for again. */
  #current: Match | undefined;
  /** False for a current match that only took the place of another, which the reader has not been taken to. */
  #isVisited = false;
  #isSliceDue = false;
  #isWorking = false;
  readonly #context: FeatureContext<T>;

  constructor(context: FeatureContext<T>) {
    this.#context = context;
    this.painter = new Painter(context, () => this.revealer.retry());
    this.revealer = new Revealer(context, this.painter);
  }

  /** @param isSliced Lets a long search go on after this returns. */
  find(text: string, isSliced = false): void {
    this.#run(isSliced, () => {
      const phrase = Phrase.of(text);
      if (phrase && this.#search) this.#search.phrase = phrase;
      else this.#search = phrase && new Search(this.#context, phrase);
      this.text = text;
      this.#moves = phrase ? ['first'] : [];
      this.#hasMoved = true;
      this.#mark = this.#current = undefined;
      this.painter.phrase = phrase;
      this.painter.rowTexts = undefined;
      this.#markCurrent();
    });
  }

  step(step: 1 | -1, isSliced = false): void {
    if (this.#search) this.#run(isSliced, () => this.#moves.push(step));
  }

  readonly onFrame = (): void => {
    if (this.#search?.check()) this.#workSoon();
    if (this.#context.frame.isHurried) return;
    this.painter.paint();
    this.revealer.retry();
  };

  /** For a change of what items show that is no change of the items. */
  readonly recount = (): void => {
    this.#search?.recount();
    this.#workSoon();
  };

  stop(): void {
    const wasFinding = !!this.state.text;
    this.#search = this.#mark = this.#current = undefined;
    this.#moves = [];
    this.text = '';
    this.state = { text: '', count: 0, current: 0, index: -1 };
    this.revealer.stop();
    this.painter.stop();
    if (wasFinding && !this.#context.isDestroyed) this.#context.emitter.emit('find:change', { ...this.state });
  }

  #onChange(change: DataChange): void {
    const mark = this.#mark;
    if (!this.#search) return;
    this.#search.onChange(change);
    const isAwaited = this.#waitsAt === this.#context.place.moves && isArriving(this.#context);
    if (isAwaited && !this.#moves.length) this.#moves.push('first');
    if (mark) {
      const index = change.map(mark.index);
      const gap = change.gapAt?.(mark.index) ?? change.splice?.index;
      this.#isVisited &&= index >= 0;
      if (index >= 0) mark.index = index;
      else this.#mark = gap === undefined ? undefined : { index: gap, nth: Math.min(mark.nth, 0) };
      this.painter.follow(index);
    }
    this.#workSoon();
  }

  #run(isSliced: boolean, change: () => void): void {
    this.#context.update(() => {
      change();
      this.#work(isSliced);
    });
  }

  /** Goes on once the list is whole again. The first slice comes before the page is painted. */
  #workSoon(): void {
    this.#current = undefined;
    if (!this.#search || this.#isSliceDue) return;
    this.#isSliceDue = true;
    this.#context.events.defer(this.#workSlice);
  }

  readonly #workSlice = (): void => {
    this.#isSliceDue = false;
    if (!this.#search) return;
    // Moves change the list, which has to know of the reader's scrolling first.
    if (this.#moves.length) return this.#run(true, () => undefined);
    this.#work(true);
    this.painter.paint();
  };

  #work(isSliced: boolean): void {
    const search = this.#search;
    // A template may call the list.
    if (this.#isWorking) return;
    if (!search) return this.#tell(0);
    if (search.check()) this.#current = undefined;
    this.painter.rowTexts = search.texts.rows;
    const size = search.counted.order.length * (search.texts.rows.columns?.length ?? 1);
    const deadline = isSliced && size > SHORT_LIST ? performance.now() + SLICE : Infinity;
    this.#isWorking = true;
    try {
      if (this.#makeMoves(search, deadline)) {
        const { counts } = search.counted;
        counts.complete(deadline);
        if (counts.isComplete && this.#findCurrent(search, deadline)) return this.#tell(counts.total);
      }
    } finally {
      this.#isWorking = false;
    }
    if (this.#isSliceDue) return;
    this.#isSliceDue = true;
    void nextTask().then(() => this.#context.events.defer(this.#workSlice));
  }

  /** Returns false if the time is up first. */
  #makeMoves(search: Search<T>, deadline: number): boolean {
    // As a jump does, a find in a list that has no items yet waits for them.
    const { total, loadedCount = total } = this.#context.model.given;
    if (!loadedCount) {
      this.#moves = this.#moves.filter((move) => move === 'first');
      return true;
    }
    for (let move = this.#moves[0]; move; this.#moves.shift(), move = this.#moves[0]) {
      if (!this.#findCurrent(search, deadline)) return false;
      const match = move === 'first' ? this.#current : this.#neighbour(search, move, deadline);
      if (match === 'late') return false;
      // A screen reader is not to hear of each batch that brings no match.
      this.#hasMoved ||= !!match || move !== 'first';
      this.#waitsAt = match ? undefined : this.#context.place.moves;
      if (match) this.#goTo(search, match);
    }
    return true;
  }

  #neighbour(search: Search<T>, step: 1 | -1, deadline: number): Match | 'late' | undefined {
    const current = this.#current;
    const { counts, order } = search.counted;
    if (!current) return undefined;
    const isPassedOver = !this.#isVisited && !isInView(this.#context, order.indexAt(current.position));
    if (step > 0 && isPassedOver) return current;
    const nth = current.nth + step;
    if (nth >= 0 && nth < counts.at(current.position)) return { position: current.position, nth };
    const position = counts.seek(current.position + step, step, deadline);
    return position === undefined ? 'late' : { position, nth: step > 0 ? 0 : counts.at(position) - 1 };
  }

  /** Returns false if the time is up first. */
  #findCurrent(search: Search<T>, deadline: number): boolean {
    const { counts, order } = search.counted;
    if (this.#current || (counts.isComplete && !counts.total)) {
      this.#markCurrent();
      return true;
    }
    const mark = this.#matchAtMark(search) ?? this.#markOfView(search);
    const from = order.positionAt(mark.index);
    const position = counts.seek(from, 1, deadline);
    if (position === undefined) return false;
    const isMarked = position >= 0 && order.indexAt(position) === mark.index;
    this.#isVisited &&= isMarked;
    if (position >= 0) this.#current = { position, nth: isMarked ? Math.min(mark.nth, counts.at(position) - 1) : 0 };
    this.#markCurrent();
    return true;
  }

  /** The mark, with its `nth` counted from the start of its item's header. */
  #matchAtMark({ texts, phrase }: Search<T>): { index: number; nth: number } | undefined {
    if (!this.#mark) return undefined;
    const { geometry } = this.#context;
    const { index: marked, nth } = this.#mark;
    const header = nth < 0 && marked < geometry.count ? geometry.layout.headerOf?.(marked) : undefined;
    const index = header?.index ?? marked;
    return { index, nth: Math.max(0, nth + texts.countInHeader(phrase, index)) };
  }

  /** Where the view begins, leaving out the matches of its first items that lie before it. */
  #markOfView(search: Search<T>): { index: number; nth: number } {
    const { place, model } = this.#context;
    const { counts, order } = search.counted;
    const boxes = place.visible.filter(({ isCovered }) => !isCovered);
    // What is drawn is out of date while the list is on its way elsewhere.
    if (!place.isSettled || !boxes.length) return { index: this.#indexOfPlace, nth: 0 };
    this.painter.paint();
    for (const { index } of boxes.sort((one, other) => one.index - other.index)) {
      const count = model.source.isLoaded(index) ? counts.at(order.positionAt(index)) : 0;
      const nth =
        count && this.revealer.countPassed(index, (each) => search.texts.spotOf(search.phrase, index, each), count);
      if (nth < count) return { index, nth };
    }
    return { index: (boxes.at(-1)?.index ?? 0) + 1, nth: 0 };
  }

  get #indexOfPlace(): number {
    const { place, geometry } = this.#context;
    return Math.max(0, Math.min(place.anchor.index, geometry.count - 1));
  }

  #goTo(search: Search<T>, match: Match): void {
    const { order } = search.counted;
    const sourceIndex = order.sourceIndexAt(match.position);
    let index = order.indexAt(match.position);
    if (index < 0) {
      order.reveal?.(match.position);
      index = this.#context.model.source.indexAt?.(sourceIndex) ?? -1;
    }
    if (index < 0) return;
    this.#current = { position: search.counted.order.positionAt(index), nth: match.nth };
    this.#isVisited = true;
    this.#markCurrent();
    this.revealer.reveal();
  }

  /** Gives the mark and the painter the current match. */
  #markCurrent(): void {
    const [search, current] = [this.#search, this.#current];
    const index = search && current ? search.counted.order.indexAt(current.position) : -1;
    if (!search || !current || index < 0) {
      this.painter.current = undefined;
      return this.revealer.stop();
    }
    this.#mark = { index, nth: current.nth - search.texts.countInHeader(search.phrase, index) };
    this.painter.current = { index, ...search.texts.spotOf(search.phrase, index, current.nth) };
  }

  #tell(count: number): void {
    const { model, emitter } = this.#context;
    const { total, loadedCount = total, isOpenEnded } = model.source;
    const [counted, current] = [this.#search?.counted, this.#current];
    const state: FindState = {
      text: this.text,
      count,
      current: counted && current ? counted.counts.before(current.position) + current.nth + 1 : 0,
      index: counted && current ? counted.order.indexAt(current.position) : -1,
      ...(counted && (loadedCount < total || isOpenEnded) && { partial: true }),
    };
    const [isNew, hasMoved] = [!isSameList(Object.values(this.state), Object.values(state)), this.#hasMoved];
    this.state = state;
    this.#hasMoved = false;
    if (!count) this.revealer.letGo();
    if (isNew || hasMoved) this.onResult?.(hasMoved);
    if (isNew) emitter.emit('find:change', { ...state });
  }
}
