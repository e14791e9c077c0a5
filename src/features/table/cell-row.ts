import { createDiv, setStyle } from '../../core/render/dom.js';
import { fill } from '../../core/render/fill.js';
import { focusedIn } from '../../core/render/in-use.js';
import type { Track } from './column-layout.js';

/** The columns that are drawn. Rows tell by its identity whether they are up to date. */
export interface DrawnColumns<T> {
  readonly tracks: readonly Track<T>[];
  /** For `grid-template-columns`. */
  readonly template: string;
}

/** A cell finds its track by name, so nothing is written to it as other columns come and go. */
const lineOf = ({ index }: { index: number }): string => `c${index}`;

/** A property of the viewport, so that resizing one pinned column writes to no cell of the next. */
export const insetProperty = ({ index }: { index: number }): string => `--vlist-table-pin-${index}`;

/** One empty track stands for each run of columns that are left out. */
export function drawnColumnsOf<T>(tracks: readonly Track<T>[]): DrawnColumns<T> {
  let template = '';
  let last: Track<T> | undefined;
  for (const track of tracks) {
    if (track.index > (last ? last.index + 1 : 0))
      template += `${track.offset - (last ? last.offset + last.width : 0)}px `;
    template += `[${lineOf(track)}] ${track.width}px `;
    last = track;
  }
  return { tracks, template };
}

export interface Cell {
  readonly element: HTMLElement;
  /** What it was built as. A column of another kind gets a new cell. */
  readonly kind: string;
  look: string;
  /** What it shows, as `refill` returned it or as text. */
  content?: unknown;
}

/** What the cells of one part of the table have in common: those of the header, of the rows or of the footer. */
export class CellStyle<T> {
  readonly #className: string;
  readonly #role: string;
  readonly #models = new WeakMap<Track<T>, { look: string; element: HTMLElement }>();

  constructor(className: string, role: string) {
    this.#className = className;
    this.#role = role;
  }

  /** Equal for two tracks whose cells have the same attributes. */
  lookOf(track: Track<T>): string {
    return this.#modelOf(track).look;
  }

  /** A copy costs less than setting each attribute, and shares its style with the other copies. */
  create(track: Track<T>): HTMLElement {
    return this.#modelOf(track).element.cloneNode() as HTMLElement;
  }

  apply(element: HTMLElement, track: Track<T>): void {
    const { column, index, align, pin, isEdge } = track;
    const name = this.#className;
    const inset = `var(${insetProperty(track)})`;
    element.classList.add(name);
    element.classList.toggle(`${name}--pinned`, !!pin);
    element.role = this.#role;
    element.ariaColIndex = `${index + 1}`;
    element.dataset.key = column.key;
    if (isEdge) element.dataset.edge = pin;
    else delete element.dataset.edge;
    setStyle(element, {
      gridArea: `1/${lineOf(track)}`,
      minWidth: 0,
      textAlign: align ?? '',
      // A header holds its resize handle.
      position: pin ? 'sticky' : this.#role === 'columnheader' ? 'relative' : '',
      insetInlineStart: pin === 'start' ? inset : '',
      insetInlineEnd: pin === 'end' ? inset : '',
      zIndex: pin ? 1 : '',
    });
  }

  #modelOf(track: Track<T>): { look: string; element: HTMLElement } {
    let model = this.#models.get(track);
    if (!model) {
      const look = [this.#className, this.#role, track.index, track.align, track.pin, track.isEdge].join();
      this.#models.set(track, (model = { look, element: createDiv('') }));
      this.apply(model.element, track);
    }
    return model;
  }
}

/** The cells of one row, by key. A cell stays for as long as its column is drawn, since it may hold the focus. */
export class CellRow<T> {
  readonly element: HTMLElement;
  cells = new Map<string, Cell>();
  drawn: DrawnColumns<T> | undefined;
  #heldHeight = '';

  constructor(element: HTMLElement) {
    this.element = element;
    element.style.display = 'grid';
  }

  /** Adds, removes and orders the cells, and returns the tracks whose cells are new and have to be filled. */
  show(drawn: DrawnColumns<T>, style: CellStyle<T>, kindOf: (track: Track<T>) => string): Track<T>[] {
    const { element: row, cells: old } = this;
    const cells = new Map<string, Cell>();
    const added: Track<T>[] = [];
    for (const track of drawn.tracks) {
      const { key } = track.column;
      const [kind, look] = [kindOf(track), style.lookOf(track)];
      let cell = old.get(key);
      if (cell?.kind === kind) {
        old.delete(key);
        if (cell.look !== look) style.apply(cell.element, track);
        cell.look = look;
      } else {
        cell = { element: style.create(track), kind, look };
        added.push(track);
      }
      cells.set(key, cell);
    }
    if (drawn.template !== this.drawn?.template) row.style.gridTemplateColumns = drawn.template;
    this.cells = cells;
    this.drawn = drawn;
    for (const { element } of old.values()) {
      element.remove();
      fill(element);
    }
    let next = row.firstChild;
    for (const { element } of cells.values()) {
      // Moving a cell would take the focus from it, so the others go around that one.
      if (element === next || (element.parentNode && element.contains(focusedIn(row)))) next = element.nextSibling;
      else row.insertBefore(element, next);
    }
    return added;
  }

  /** The height of the cells, as a CSS length. Read those of all rows before holding any. */
  readHeight(): string {
    const [first] = this.cells.values();
    return first ? getComputedStyle(first.element).height : '';
  }

  /** Keeps the row from shrinking when its tallest cell leaves. With no height, lets it go. */
  holdHeight(height = ''): void {
    if (height !== this.#heldHeight) this.element.style.gridTemplateRows = height && `minmax(${height},auto)`;
    this.#heldHeight = height;
  }
}
