import type { FeatureContext } from '../../builder/context.js';
import { isSameList, Memo } from '../../common/memo.js';
import type { Slot } from '../../core/render/extension.js';
import { RowTexts } from '../text/row-texts.js';
import { DrawnText } from './drawn-text.js';
import { colorHighlightsAround, SharedHighlight } from './highlight.js';
import { Phrase } from './phrase.js';
import { ANNEX, HEADER, type PartKey, type Spot } from './texts.js';

/** The most matches that are painted in one row or cell. Where it has more, they are those around the current one. */
const MOST_RANGES = 1000;
const ROW_MARK = 'data-current-match';

/** What is painted in one row, cell, annex or header. */
interface Painted {
  /** Those of the find, and then those of the filter. */
  ranges: Range[];
  /** The number of the first of the find's matches that has a range. */
  first: number;
  /** How many of the ranges are the find's. */
  found: number;
}

/** Paints the matches in the rows that are drawn. */
export class Painter<T> {
  phrase: Phrase | undefined;
  current: (Spot & { index: number }) | undefined;
  /** Tells which elements of rows are blocks. A find gives its own, so that what is painted is what it has counted. */
  rowTexts: RowTexts<T> | undefined;
  /** That of the current match, if its text is drawn. */
  currentRange: Range | undefined;
  readonly #matches = new SharedHighlight('vlist-match', 0);
  readonly #currentMatch = new SharedHighlight('vlist-current-match', 1);
  readonly #painted = new Map<HTMLElement, Painted>();
  /** A page updates all its ranges at each change of its nodes, until they are collected. So they are used again. */
  readonly #spareRanges: Range[] = [];
  readonly #filterWords = new Memo<Phrase[]>();
  /** The find's phrase and the filter's words, as they are painted. */
  #phrases: Phrase[] = [];
  /** The rows as they were last gone through. A frame that draws has a new array. */
  #slots: readonly Slot[] | undefined;
  #markedRow: HTMLElement | undefined;
  /** Frameworks fill rows after the list's frame, and change them with no frame at all. */
  readonly #observer: MutationObserver;
  readonly #context: FeatureContext<T>;

  constructor(context: FeatureContext<T>, onLatePaint: () => void) {
    this.#context = context;
    this.#observer = new MutationObserver((records) => {
      this.paint(records);
      onLatePaint();
    });
  }

  /** Takes the new index of the current match's item, which is -1 if that has gone. */
  follow(index: number): void {
    if (this.current) this.current = index < 0 ? undefined : { ...this.current, index };
  }

  paint(records = this.#observer.takeRecords()): void {
    const { renderer, points, frame } = this.#context;
    const words = points.view.filter?.words;
    const ofFilter = this.#filterWords.get([words], () => (words ?? []).flatMap((word) => Phrase.of(word) ?? []));
    const wanted = this.phrase ? [this.phrase, ...ofFilter] : ofFilter;
    // Paper gets no highlights.
    const phrases = frame.isFlowing ? [] : wanted;
    if (!isSameList(this.#phrases, phrases)) this.#start(phrases);
    if (!phrases.length) return;

    if (records.length) this.#eraseChanged(records);
    if (records.length || this.#slots !== renderer.slots) this.#paintRows();
    this.#paintCurrent();
  }

  /** That of a part of an item, if it is drawn. A header that sticks is drawn without its item's row. */
  elementOf(index: number, part: PartKey): HTMLElement | undefined {
    const { renderer, points } = this.#context;
    if (part === HEADER)
      return renderer.slots.find(({ box }) => box.section !== undefined && box.index === index)?.element;
    const row = renderer.rows.get(index);
    if (!row?.isLoaded) return undefined;
    if (part === ANNEX) return row.annex?.element;
    return part === undefined ? row.element : points.rows.columns?.cellIn(row.element, part);
  }

  /** The range of a match of the find, if its text is drawn. */
  rangeOf(index: number, { part, nth }: Spot): Range | undefined {
    const element = this.elementOf(index, part);
    if (!element) return undefined;
    let painted = this.#painted.get(element);
    if (!painted || nth < painted.first || nth >= painted.first + MOST_RANGES)
      painted = this.#paintIn(element, part, Math.max(0, nth - MOST_RANGES / 2));
    return nth - painted.first < painted.found ? painted.ranges[nth - painted.first] : undefined;
  }

  /** Has all be painted anew. A range loses its text when that is moved in the DOM, as it is with the whole list. */
  forget(): void {
    this.#start(this.#phrases);
  }

  stop(): void {
    this.phrase = this.current = this.rowTexts = undefined;
    this.#start([]);
  }

  #start(phrases: Phrase[]): void {
    for (const element of this.#painted.keys()) this.#erase(element);
    this.#phrases = phrases;
    this.#slots = undefined;
    this.#observer.disconnect();
    this.#markRow(undefined);
    const changes = { subtree: true, childList: true, characterData: true, attributeFilter: ['hidden'] };
    if (phrases.length) this.#observer.observe(this.#context.renderer.host, changes);
    else this.#spareRanges.length = 0;
  }

  #eraseChanged(records: MutationRecord[]): void {
    const { host } = this.#context.renderer;
    for (const { target } of records)
      for (let node: Node | null = target; node && node !== host; node = node.parentNode)
        this.#erase(node as HTMLElement);
    const moved = new Set<Node | null>(records.flatMap(({ addedNodes }) => [...addedNodes]));
    for (const element of this.#painted.keys())
      if (moved.has(element) || moved.has(element.parentNode)) this.#erase(element);
  }

  #paintRows(): void {
    const { renderer, points } = this.#context;
    const parts: PartKey[] = [...(points.rows.columns?.shown().map(({ key }) => key) ?? [undefined]), ANNEX];
    if (!this.#slots) colorHighlightsAround(renderer.host);
    const left = new Set(this.#painted.keys());
    const paint = (element: HTMLElement | undefined, part: PartKey): void => {
      if (element && !left.delete(element)) this.#paintIn(element, part, 0);
    };
    for (const { element, box } of renderer.slots) if (box.section !== undefined) paint(element, HEADER);
    for (const { index } of renderer.rows.values()) for (const part of parts) paint(this.elementOf(index, part), part);
    for (const element of left) this.#erase(element);
    this.#slots = renderer.slots;
  }

  #paintIn(element: HTMLElement, part: PartKey, first: number): Painted {
    this.#erase(element);
    const text = new DrawnText(
      element,
      part === ANNEX || part === HEADER ? undefined : (this.rowTexts ??= new RowTexts(this.#context)).layoutOf(part),
    );
    const painted: Painted = { ranges: [], first, found: 0 };
    for (const phrase of this.#phrases) {
      const from = phrase === this.phrase ? first : 0;
      let nth = 0;
      text.visitMatches(phrase, (start, end) => {
        if (nth >= from && nth < from + MOST_RANGES) {
          const range = this.#spareRanges.pop() ?? element.ownerDocument.createRange();
          text.select(range, start, end);
          painted.ranges.push(range);
          this.#matches.add(range);
        }
        nth++;
      });
      if (phrase === this.phrase) painted.found = painted.ranges.length;
    }
    this.#painted.set(element, painted);
    return painted;
  }

  #erase(element: HTMLElement): void {
    for (const range of this.#painted.get(element)?.ranges ?? []) {
      if (range === this.currentRange) this.#setCurrentRange(undefined);
      this.#matches.delete(range);
      // A range would keep its nodes in memory.
      range.setStart(element.ownerDocument, 0);
      range.collapse(true);
      this.#spareRanges.push(range);
    }
    this.#painted.delete(element);
  }

  #paintCurrent(): void {
    const { current } = this;
    const range = current && this.rangeOf(current.index, current);
    const row =
      current?.part === HEADER
        ? this.elementOf(current.index, HEADER)
        : current && this.#context.renderer.getElement(current.index);
    this.#setCurrentRange(range);
    // A column that is far from the view has no cell, and needs no mark.
    const isUnpainted =
      current && row && (!SharedHighlight.isKnownIn(row) || (!range && this.elementOf(current.index, current.part)));
    this.#markRow(isUnpainted ? row : undefined);
  }

  #setCurrentRange(range: Range | undefined): void {
    if (range === this.currentRange) return;
    if (this.currentRange) this.#currentMatch.delete(this.currentRange);
    if (range) this.#currentMatch.add(range);
    this.currentRange = range;
  }

  #markRow(element: HTMLElement | undefined): void {
    if (element === this.#markedRow) return;
    this.#markedRow?.removeAttribute(ROW_MARK);
    element?.setAttribute(ROW_MARK, '');
    this.#markedRow = element;
  }
}
