import type { FeatureContext } from '../../builder/context.js';
import { type Cleanup, nextFrame } from '../../common/listen.js';
import { clamp } from '../../common/numbers.js';
import { EdgeScroll } from '../../core/input/edge-scroll.js';
import { createDiv, setStyle } from '../../core/render/dom.js';
import type { ColumnLayout, Track } from './column-layout.js';
import type { Table } from './table.js';

/** The first and the last index that the reader can move a column to: it stays among those that are pinned as it is. */
export function reachOf<T>({ tracks }: ColumnLayout<T>, { index, column }: Track<T>): [number, number] {
  const isAlike = (other: Track<T> | undefined): boolean =>
    !!other && !other.column.isLead && other.column.pin === column.pin;
  let [first, last] = [index, index];
  while (isAlike(tracks[first - 1])) first--;
  while (isAlike(tracks[last + 1])) last++;
  return [first, last];
}

/** A header on its way to another place. It goes by key, so the columns may change meanwhile. */
export class ColumnDrag<T> {
  readonly #marker: HTMLElement;
  #clientX: number;
  /** Pixels from the start of the header to where it was taken. */
  readonly #grip: number;
  /** The key of the column whose place it would take. */
  #target: string | undefined;
  #cancelFrame: Cleanup | undefined;
  readonly #edges: EdgeScroll;
  readonly #key: string;
  readonly #table: Table<T>;
  readonly #context: FeatureContext<T>;

  constructor(table: Table<T>, context: FeatureContext<T>, key: string, clientX: number) {
    this.#table = table;
    this.#context = context;
    this.#key = key;
    this.#clientX = clientX;
    const track = table.layout.trackOf(key);
    const { start, size, pointer } = this.#read();
    this.#edges = new EdgeScroll(pointer - start);
    this.#grip = track ? pointer - table.layout.drawnOffsetOf(track, start, size) : 0;
    this.#marker = createDiv(`${table.prefix}-table-marker`, table.header.element);
    this.#marker.ariaHidden = 'true';
    setStyle(this.#marker, {
      position: 'absolute',
      top: 0,
      width: '2px',
      boxSizing: 'border-box',
      zIndex: 3,
      pointerEvents: 'none',
    });
    this.#scrollAtEdge();
  }

  moveTo(clientX: number): void {
    this.#clientX = clientX;
    this.#show();
  }

  drop(): void {
    const table = this.#table;
    const index = this.#target === undefined ? -1 : table.indexOf(this.#target);
    if (index >= 0 && table.layout.trackOf(this.#key)) table.move(this.#key, index);
  }

  stop(): void {
    this.#cancelFrame?.();
    this.#marker.remove();
    this.#lift(undefined);
  }

  /** The view, and the pointer's offset among the columns. */
  #read(): { start: number; size: number; sign: number; pointer: number } {
    const { sideways } = this.#table;
    const view = sideways.read();
    const { left, right, scale } = sideways.bounds();
    return { ...view, pointer: view.start + (view.sign < 0 ? right - this.#clientX : this.#clientX - left) / scale };
  }

  #lift(distance: number | undefined): void {
    const { header, prefix } = this.#table;
    const cell = header.cellOf(this.#key);
    cell?.classList.toggle(`${prefix}-table-header-cell--dragged`, distance !== undefined);
    if (cell) cell.style.translate = distance ? `${distance}px` : '';
  }

  #show(): void {
    const { layout, header } = this.#table;
    const track = layout.trackOf(this.#key);
    this.#target = undefined;
    this.#marker.hidden = true;
    if (!track) return;
    const { start, size, sign, pointer } = this.#read();
    const offsetOf = (each: Track<T>): number => layout.drawnOffsetOf(each, start, size);
    // Over a pinned column, the pointer does not aim at those that are hidden beneath it.
    const aim = track.pin
      ? pointer
      : clamp(pointer, start + layout.coverAt(track, 'start'), start + size - layout.coverAt(track, 'end'));
    const middleOf = (index: number): number => {
      const other = layout.tracks[index] as Track<T>;
      return offsetOf(other) + other.width / 2;
    };
    const [first, last] = reachOf(layout, track);
    let { index } = track;
    // A pointer that is rounded to whole pixels still reaches a middle that it is put on.
    while (index < last && aim >= middleOf(index + 1) - 1) index++;
    while (index > first && index <= track.index && aim <= middleOf(index - 1) + 1) index--;
    this.#lift((clamp(pointer - this.#grip, 0, layout.width - track.width) - offsetOf(track)) * sign);
    if (index === track.index) return;
    const target = layout.tracks[index] as Track<T>;
    const gap = offsetOf(target) + (index > track.index ? target.width : 0);
    const { frame, geometry, place } = this.#context;
    this.#target = target.column.key;
    this.#marker.hidden = false;
    setStyle(this.#marker, {
      insetInlineStart: `calc(${getComputedStyle(header.element).paddingInlineStart} + ${clamp(gap - 1, 0, layout.width - 2)}px)`,
      height: `${header.element.offsetHeight + clamp(geometry.size - Math.max(0, place.position), 0, frame.view.size)}px`,
    });
  }

  readonly #scrollAtEdge = (): void => {
    const { layout, sideways, header } = this.#table;
    const track = layout.trackOf(this.#key);
    if (this.#cancelFrame && track && !track.pin) {
      const { start, size, pointer } = this.#read();
      const span = { start: layout.coverAt(track, 'start'), end: size - layout.coverAt(track, 'end') };
      sideways.scrollBy(this.#edges.distanceFor(pointer - start, span, layout.width));
      this.#context.update();
      this.#show();
    }
    this.#cancelFrame = nextFrame(header.element, this.#scrollAtEdge);
  };
}
