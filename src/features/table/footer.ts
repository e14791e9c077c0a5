import type { TotalName } from '../../builder/column.js';
import type { FeatureContext } from '../../builder/context.js';
import type { ViewExtension } from '../../builder/extensions.js';
import { badValue } from '../../common/errors.js';
import { type Cleanup, nextFrame } from '../../common/listen.js';
import { createDiv, setAttribute, setStyle } from '../../core/render/dom.js';
import { displayText } from '../../values/field.js';
import { type Cell, CellRow, drawnColumnsOf } from './cell-row.js';
import type { ShownColumn } from './config.js';
import type { TableState } from './table-state.js';
import { Totals } from './totals.js';

/** Each total's name, with the word that stands over it. */
const WORDS: Record<TotalName, string> = { sum: 'Sum', mean: 'Mean', min: 'Min', max: 'Max', count: 'Count' };

const isTotalName = (footer: unknown): footer is TotalName =>
  typeof footer === 'string' && Object.hasOwn(WORDS, footer);

/** The row under the items, which is there while a shown column has a `footer`. */
export class TableFooter<T> {
  readonly element = createDiv('', undefined, 'table-footer');
  readonly cellRow = new CellRow<T>(this.element);
  isShown = false;
  readonly extension: ViewExtension<T> = {
    onSplice: (splices, edition) => {
      // An edit is to cost nothing for a column that has been scrolled away.
      this.#totals.keepOnly((key) => this.cellRow.cells.has(key));
      this.#totals.onSplice(splices, edition);
    },
    onChange: (change) => {
      this.#totals.onChange(change);
      this.#fresh = new WeakSet();
    },
  };
  /** The cells that were written since the items or the columns last changed. */
  #fresh = new WeakSet<Cell>();
  #cancelFrame: Cleanup | undefined;
  readonly #totals: Totals<T>;
  readonly #table: TableState<T>;
  readonly #context: FeatureContext<T>;

  constructor(table: TableState<T>, context: FeatureContext<T>) {
    this.#table = table;
    this.#context = context;
    this.#totals = new Totals(context);
    setStyle(this.element, { position: 'sticky', zIndex: 3, flex: 'none', boxSizing: 'border-box' });
    this.element.role = 'row';
  }

  setColumns(columns: readonly ShownColumn<T>[]): void {
    const { element } = this;
    const { dom, events } = this.#context;
    const keys = new Set<string>();
    for (const { key, footer, hidden } of columns) {
      if (typeof footer === 'function' || isTotalName(footer)) {
        if (!hidden) keys.add(key);
      } else if (footer) {
        const error = badValue(
          `the footer of the column "${key}"`,
          footer,
          `${Object.keys(WORDS).join(', ')} or a function`,
        );
        events.report(error, 'table', error.message);
      }
    }
    this.isShown = keys.size > 0;
    this.#totals.keepOnly((key) => keys.has(key));
    this.#fresh = new WeakSet();
    element.className = `${this.#table.prefix}-table-footer`;
    if (!this.isShown) element.remove();
    else if (!element.parentNode) dom.content.after(element);
  }

  remove(): void {
    this.#cancelFrame?.();
    this.#cancelFrame = undefined;
    this.setColumns([]);
  }

  /** Draws the table's window of columns. */
  show(): void {
    const { window, styles, prefix } = this.#table;
    this.cellRow.show(this.isShown ? window.drawn : drawnColumnsOf([]), styles.footer, () => prefix);
  }

  /** Brings the text of the drawn cells up to date. */
  write(): void {
    const { words } = this.#table.config;
    for (const { column } of this.cellRow.drawn?.tracks ?? []) {
      const cell = this.cellRow.cells.get(column.key) as Cell;
      if (this.#fresh.has(cell)) continue;
      const { footer } = column;
      // A function goes through all items, so in a burst of edits it waits for the last.
      const waits = typeof footer === 'function' && this.#context.frame.isHurried;
      let text = waits ? undefined : this.#textOf(column);
      // A total is read in slices, one to a frame, and a printed page has no next frame.
      while (text === undefined && !waits && this.#context.frame.isFlowing) text = this.#textOf(column);
      if (text === undefined) this.#comeBack();
      // A source can turn out to be whole with no change to its items.
      else if (typeof footer === 'function' || this.#totals.hasAllItems) this.#fresh.add(cell);
      if (waits) continue;
      setAttribute(cell.element, 'data-label', isTotalName(footer) ? (words?.[footer] ?? WORDS[footer]) : undefined);
      if (text && cell.content === '') this.#table.fitter.makeRoomForTotal(column);
      if ((text ?? '') !== cell.content) cell.element.textContent = cell.content = text ?? '';
    }
  }

  #comeBack(): void {
    const { dom, update } = this.#context;
    this.#cancelFrame ??= nextFrame(dom.root, () => {
      this.#cancelFrame = undefined;
      update();
    });
  }

  #textOf(column: ShownColumn<T>): string | undefined {
    const { footer } = column;
    try {
      if (typeof footer === 'function') return displayText(footer(this.#totals.counted.items));
      return isTotalName(footer) ? this.#totals.textOf(column, footer) : '';
    } catch (error) {
      this.#table.report(error);
      return '';
    }
  }
}
