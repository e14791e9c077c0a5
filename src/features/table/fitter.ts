import type { FeatureContext } from '../../builder/context.js';
import { type Cleanup, nextFrame } from '../../common/listen.js';
import { clamp } from '../../common/numbers.js';
import { displayText, readField } from '../../values/field.js';
import { isMissing } from '../../values/traits.js';
import { type Fit, USUAL_WIDTH } from './column-layout.js';
import { cellText } from './columns.js';
import type { ShownColumn } from './config.js';
import { spreadOver, valueAt } from './fields.js';
import { type DrawnTable, Ruler } from './ruler.js';

/** How many values are read in all, and the fewest and the most items that this comes to. */
const SAMPLE_BUDGET = 4000;
const SAMPLE_SIZES = [8, 200] as const;
/** How many items are read for a column that the reader fits. */
const READER_SAMPLE_SIZE = 10_000;
/** Only the font tells which text is the widest, so one in this many is measured. */
const MEASURED_SHARE = 16;
/** Pixels. No column is made wider than this unasked. */
const WIDEST = 320;
/** Stands in until a column has been measured, so that the first frame draws about the right number of them. */
const GUESS: Fit = { width: USUAL_WIDTH };

interface Sampled<T> {
  item: T;
  text: string;
}

/** About how wide a text is, in digits. Only the order of the results counts. */
function roughWidthOf(text: string): number {
  let width = 0;
  for (const letter of text.slice(0, 400)) {
    if (letter >= '\u2e80') width += 1.7;
    else if ('mwMW@%'.includes(letter)) width += 1.45;
    else if (" .,:;'-()fijlrtIJ".includes(letter)) width += 0.55;
    else width += letter >= 'A' && letter <= 'Z' ? 1.15 : 1;
  }
  return width;
}

/** Those with the widest texts, each text once. With `skipsOutliers`, leaves out any that is far wider than most. */
function widestOf<T>(sample: readonly Sampled<T>[], count: number, skipsOutliers: boolean): Sampled<T>[] {
  const sorted = sample
    .map((each) => ({ ...each, width: roughWidthOf(each.text) }))
    .sort((one, other) => other.width - one.width);
  const usual = sorted[Math.floor(sorted.length / 10)]?.width ?? 0;
  return sorted
    .filter(({ text, width }, rank) => text !== sorted[rank - 1]?.text && (!skipsOutliers || width <= usual * 1.5 + 4))
    .slice(0, count);
}

/**
 * Finds the widths that columns need, by drawing a sample. A column is fitted once, as its first rows are drawn, so
 * that no filter, edit or later page makes the columns jump.
 */
export class Fitter<T> {
  readonly #fits = new Map<string, Fit & { signature: string | undefined; hasSeenItems: boolean }>();
  #waiting: ShownColumn<T>[] = [];
  /** The columns whose cells a framework or a custom element may still fill in this frame, or whose total has just come. */
  #settling: ShownColumn<T>[] = [];
  /** The keys of the columns in which no value has been seen yet, so that nothing tells how they are aligned. */
  readonly #blankKeys = new Set<string>();
  #fitted: readonly ShownColumn<T>[] = [];
  #cancelSettling: Cleanup | undefined;
  #awaitsFonts = false;
  readonly #table: DrawnTable<T>;
  readonly #context: FeatureContext<T>;

  constructor(table: DrawnTable<T>, context: FeatureContext<T>) {
    this.#table = table;
    this.#context = context;
  }

  readonly fitOf = ({ key, fitting }: ShownColumn<T>): Fit | undefined => fitting && (this.#fits.get(key) ?? GUESS);

  setColumns(columns: readonly ShownColumn<T>[]): void {
    const signatures = new Map(columns.map(({ key, fitting }) => [key, fitting?.signature]));
    for (const [key, { signature }] of this.#fits) if (signature !== signatures.get(key)) this.#fits.delete(key);
    this.#fitted = columns.filter(({ fitting, hidden }) => fitting && !hidden);
    this.#waiting = this.#fitted.filter(({ key }) => !this.#fits.get(key)?.hasSeenItems);
  }

  /** Fits the columns that wait for it, and returns whether they have to be drawn again. */
  readonly measure = (): boolean => {
    const hasChanged = this.#fitWaiting() || this.#alignToFirstValues();
    if (hasChanged) this.#table.layOut();
    return hasChanged;
  };

  /** A total that had to wait for the last item may need more than was left for it. */
  makeRoomForTotal(column: ShownColumn<T>): void {
    if (this.#fits.get(column.key)?.hasSeenItems) this.#settle([...this.#settling, column]);
  }

  /** Makes a column as wide as its content, but no wider than the view. */
  fitToContent(key: string): void {
    const table = this.#table;
    const { model, geometry } = this.#context;
    const column = table.columnOf(key);
    if (!column) return;
    const ruler = new Ruler(table);
    const sample = this.#sampleOf(column, spreadOver(model.source.items, READER_SAMPLE_SIZE) as T[]);
    this.#lay(ruler, column, widestOf(sample, 50, false), '');
    ruler.addDrawn(column, true);
    table.resize(key, Math.min(ruler.read().get(key)?.width ?? 0, geometry.crossSize));
  }

  stop(): void {
    this.#cancelSettling?.();
    this.#settling = [];
    this.#awaitsFonts = false;
  }

  #fitWaiting(): boolean {
    if (!this.#waiting.length && !this.#settling.length) return false;
    const hasItems = this.#table.body.cellRows.length > 0;
    // With no items a column is as wide as its header, and goes on waiting.
    const due = this.#waiting.filter(({ key }) => hasItems || !this.#fits.has(key));
    if (hasItems) this.#waiting = [];
    if (!due.length) return this.#growToDrawn();
    this.#fit(due, hasItems);
    return true;
  }

  /** Returns whether a column whose sample was blank turns out to hold numbers. It keeps its width. */
  #alignToFirstValues(): boolean {
    if (!this.#blankKeys.size) return false;
    const { cellRows } = this.#table.body;
    let hasChanged = false;
    for (const { column } of this.#table.window.drawn.tracks) {
      const { key } = column;
      const fit = this.#blankKeys.has(key) && this.#fits.get(key);
      if (!fit) continue;
      const texts = cellRows.map(({ cells }) => cells.get(key)?.element.textContent.trim() ?? '');
      if (texts.every(isMissing)) continue;
      this.#blankKeys.delete(key);
      if (!this.#table.columnOf(key)?.fitting?.isNumeric(texts.filter(Boolean))) continue;
      fit.align = 'end';
      hasChanged = true;
    }
    return hasChanged;
  }

  #fit(columns: readonly ShownColumn<T>[], hasSeenItems: boolean): void {
    const { model, points, renderer } = this.#context;
    const count = clamp(Math.floor(SAMPLE_BUDGET / columns.length), ...SAMPLE_SIZES);
    const drawn = [...renderer.rows.values()].flatMap((row) => (row.isLoaded ? [model.source.get(row.index)] : []));
    const items = (hasSeenItems ? [...drawn.slice(0, count / 2), ...spreadOver(model.given.items, count)] : []) as T[];
    const ruler = new Ruler(this.#table);
    const numeric = new Set<string>();
    const filled = new Set<string>();
    for (const column of columns) {
      const sample = this.#sampleOf(column, items);
      const isNumeric = !column.cell && !!column.fitting?.isNumeric(sample.map(({ text }) => text));
      if (isNumeric) numeric.add(column.key);
      if (!sample.every(({ text }) => isMissing(text))) filled.add(column.key);
      // A number that is cut is a wrong number, and the sample may have missed the greatest.
      this.#lay(
        ruler,
        column,
        widestOf(sample, Math.ceil(count / MEASURED_SHARE), !isNumeric),
        isNumeric ? this.#slackOf(column) : '',
      );
      ruler.addDrawn(column, !!column.cell);
    }
    const readings = ruler.read();
    const firstKey = points.rows.columns?.shown()[0]?.key;
    for (const { key, cell, fitting } of columns) {
      const { width = 0, texts = [] } = readings.get(key) ?? {};
      const align = (cell ? fitting?.isNumeric(texts) : numeric.has(key)) ? 'end' : undefined;
      if (cell ? texts.every(isMissing) : !filled.has(key)) this.#blankKeys.add(key);
      else this.#blankKeys.delete(key);
      const inset = key === firstKey ? (points.view.hierarchy?.widestInset ?? 0) : 0;
      this.#fits.set(key, {
        width: Math.min(width, WIDEST) + inset,
        align,
        signature: fitting?.signature,
        hasSeenItems,
      });
    }
    this.#settle(columns.filter(({ cell, header }) => cell ?? header));
    this.#awaitFonts();
  }

  /** Digits to leave room for. A sum that is not shown yet will be longer than its terms. */
  #slackOf({ key, footer }: ShownColumn<T>): string {
    return footer === 'sum' && !this.#table.footer.cellRow.cells.get(key)?.content ? '0,000' : '0';
  }

  /** The items that have something to show in a column, each with a text that is about as long. */
  #sampleOf(column: ShownColumn<T>, items: readonly T[]): Sampled<T>[] {
    const fields = column.fitting?.fields ?? [column.key];
    const sample: Sampled<T>[] = [];
    for (const item of items) {
      try {
        const text = column.cell
          ? fields.map((field) => displayText(readField(item, field))).join('')
          : cellText(column, item);
        if (text) sample.push({ item, text });
      } catch {
        // Drawing the row reports it.
      }
    }
    return sample;
  }

  #lay(ruler: Ruler<T>, column: ShownColumn<T>, widest: readonly Sampled<T>[], slack: string): void {
    const { cell, fitting } = column;
    ruler.addLabel(column);
    if (cell && fitting?.fields) {
      for (const { item } of widest) ruler.addContent(column, () => cell(item, column, 0));
    } else if (!cell || this.#showsField(column)) {
      ruler.addLines(
        column,
        widest.map(({ text }) => text + slack),
      );
    }
  }

  /** A function is called only for the rows that are drawn. For the others its field has to do, if it shows that. */
  #showsField({ key }: ShownColumn<T>): boolean {
    const { renderer, model } = this.#context;
    return [...renderer.rows.values()].every(({ element, index }) => {
      const cell = this.#table.body.cellRowOf(element)?.cells.get(key)?.element;
      return !cell || cell.textContent.includes(displayText(valueAt(model.source.get(index), key)));
    });
  }

  #settle(columns: ShownColumn<T>[]): void {
    const { dom, update } = this.#context;
    this.#cancelSettling?.();
    this.#settling = columns;
    if (!columns.length) return;
    this.#cancelSettling = nextFrame(dom.root, () => {
      update();
      this.#settling = [];
    });
  }

  /** Returns whether any column now needs more, or turns out to hold numbers. */
  #growToDrawn(): boolean {
    const ruler = new Ruler(this.#table);
    for (const column of this.#settling) ruler.addDrawn(column, !!column.cell);
    const readings = ruler.read();
    let hasChanged = false;
    for (const { key, fitting } of this.#settling) {
      const [fit, reading] = [this.#fits.get(key), readings.get(key)];
      if (!fit || !reading) continue;
      const width = clamp(reading.width, fit.width, WIDEST);
      const align = fit.align ?? (fitting?.isNumeric(reading.texts) ? 'end' : undefined);
      hasChanged ||= width !== fit.width || align !== fit.align;
      Object.assign(fit, { width, align });
    }
    return hasChanged;
  }

  /** Text that was measured in a stand-in font is measured again in its own. */
  #awaitFonts(): void {
    const { dom, update } = this.#context;
    const { fonts } = dom.root.ownerDocument;
    if (fonts.status !== 'loading' || this.#awaitsFonts) return;
    this.#awaitsFonts = true;
    void fonts.ready.then(() => {
      if (!this.#awaitsFonts) return;
      update(() => (this.#waiting = [...this.#fitted]));
      this.#awaitsFonts = false;
    });
  }
}
