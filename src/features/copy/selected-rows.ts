// Reads the rows between the ends of a text selection.
import type { FeatureContext } from '../../builder/context.js';
import { readChildren } from '../text/read-content.js';
import { type Layout, TextWriter } from '../text/text-writer.js';
import type { DrawnSlot, End, Point } from './ends.js';
import { type Excerpt, loadedBetween } from './excerpt.js';

/** An item has up to three parts, in this order. */
const [HEADER, ROW, ANNEX] = [0, 1, 2];

/** Writes only what lies in a range. */
class CutText extends TextWriter {
  readonly #range: Range;

  constructor(element: HTMLElement, range: Range, layout?: Layout) {
    super(layout);
    this.#range = range;
    readChildren(element, this);
  }

  override markup(text: string, node?: Text): void {
    const range = this.#range;
    if (!node || !range.intersectsNode(node)) return;
    const start = node === range.startContainer ? range.startOffset : 0;
    const cut = text.slice(start, node === range.endContainer ? range.endOffset : undefined);
    // A space at which the selection starts or ends is a part of it.
    if (cut !== text && !/[\t\n\r\f]| {2}/.test(cut)) this.data(cut);
    else super.markup(cut);
  }
}

/** The rows of one list that a text selection reaches. */
export class SelectedRows<T> {
  readonly #context: FeatureContext<T>;
  readonly #start: End;
  readonly #end: End;
  /** The index and the part at which it starts, and those at which it ends. */
  readonly #first: [number, number];
  readonly #last: [number, number];

  constructor(context: FeatureContext<T>, start: End, end: End) {
    const placeOf = (at: End): [number, number] => {
      if (typeof at === 'string') return at === 'before' ? [0, HEADER] : [context.geometry.count - 1, ANNEX];
      const { box, index } = at.slot;
      return [index ?? box.index, box.section !== undefined ? HEADER : index === undefined ? ANNEX : ROW];
    };
    this.#context = context;
    this.#start = start;
    this.#end = end;
    this.#first = placeOf(start);
    this.#last = placeOf(end);
  }

  /** Whether the browser would copy it rightly. It knows only the rows that are drawn, and gives each cell a line. */
  get isPlain(): boolean {
    const { renderer, points } = this.#context;
    const [[first], [last]] = [this.#first, this.#last];
    const { columns } = points.rows;
    for (let index = first; index <= last; index++) if (!renderer.rows.get(index)?.isLoaded) return false;
    if (this.#mayLackMore) return false;
    if (!columns) return true;
    const [start, end] = [this.#start, this.#end];
    if (typeof start === 'string' || typeof end === 'string' || start.slot !== end.slot) return false;
    const holdsBoth = (part: Element): boolean => [start, end].every(({ point }) => point && part.contains(point[0]));
    return this.#first[1] !== ROW || [...start.slot.element.children].some(holdsBoth);
  }

  /** Whether it holds all of a list whose end is not known yet. */
  get #mayLackMore(): boolean {
    return this.#start === 'before' && this.#end === 'after' && !!this.#context.model.source.isOpenEnded;
  }

  writeTo(excerpt: Excerpt<T>): void {
    const context = this.#context;
    const [[first, firstPart], [last, lastPart]] = [this.#first, this.#last];
    const { columns } = excerpt.texts;
    if (columns && this.#start === 'before') excerpt.add(columns.map(({ key, label }) => label ?? key));
    let next = first;
    for (const index of loadedBetween(context, first, last)) {
      if (excerpt.isFull) break;
      excerpt.leaveOut(index - next);
      next = index + 1;
      for (let part = index === first ? firstPart : HEADER; part <= (index === last ? lastPart : ANNEX); part++) {
        const start = index === first && part === firstPart ? this.#start : undefined;
        const end = index === last && part === lastPart ? this.#end : undefined;
        const cells = this.#cut(excerpt, index, start, end) ?? this.#whole(excerpt, index, part);
        if (cells) excerpt.add(cells);
      }
    }
    excerpt.leaveOut(last + 1 - next);
    if (this.#mayLackMore) excerpt.leaveOutRest();
  }

  #whole(excerpt: Excerpt<T>, index: number, part: number): string[] | undefined {
    const { points, model } = this.#context;
    if (part === ROW) return excerpt.cellsOf(index);
    let text = part === HEADER ? excerpt.texts.ofHeader(index) : '';
    if (part === ANNEX && points.rows.hasAnnex?.(index))
      text = excerpt.texts.ofAnnex(model.source.get(index) as T, index);
    return text ? [text] : undefined;
  }

  /** The selected part of a slot that holds an end. Unset if it holds none. */
  #cut(excerpt: Excerpt<T>, index: number, start: End | undefined, end: End | undefined): string[] | undefined {
    const cuts = [start, end].map((at) => (typeof at === 'object' && at.point ? at : undefined));
    const slot: DrawnSlot | undefined = (cuts[0] ?? cuts[1])?.slot;
    if (!slot) return undefined;
    const [from, to] = cuts.map((at) => at?.point) as (Point | undefined)[];
    const range = new Range();
    range.selectNodeContents(slot.element);
    if (from) range.setStart(...from);
    if (to) range.setEnd(...to);
    const { texts } = excerpt;
    const isRow = slot.index !== undefined;
    if (!isRow || !texts.columns) {
      const { text, isPartial } = new CutText(slot.element, range, isRow ? texts.layoutOf() : undefined);
      // What a component shows cannot be cut from outside.
      return isPartial && !slot.element.textContent.trim() ? undefined : text ? [text] : [];
    }

    const { columns } = texts;
    const cells = columns.map(({ key }) => this.#context.points.rows.columns?.cellIn(slot.element, key));
    const isReached = (cell: HTMLElement | undefined): boolean => !!cell && range.intersectsNode(cell);
    const [first, last] = [
      from ? cells.findIndex(isReached) : 0,
      to ? cells.findLastIndex(isReached) : cells.length - 1,
    ];
    if (first < 0 || last < 0) return [];
    const cut = excerpt
      .cellsOf(index)
      .map((whole, position) => {
        const cell = cells[position];
        const isCut = cell?.textContent && [from, to].some((point) => point && cell.contains(point[0]));
        return isCut ? new CutText(cell, range, texts.layoutOf(columns[position]?.key)).text : whole;
      })
      .slice(first, last + 1);
    // A triple click ends at the very start of the next cell.
    return to && cut.at(-1) === '' ? cut.slice(0, -1) : cut;
  }
}
