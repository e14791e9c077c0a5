import type { FeatureContext } from '../../builder/context.js';
import type { Edge } from '../../builder/extensions.js';
import { sidesOf } from '../../core/layout/padding.js';
import { createDiv, setAttribute, setStyle } from '../../core/render/dom.js';
import { measureSlot } from '../../core/render/measuring.js';
import { drawnOffsetOf } from '../../core/render/outside.js';
import { END, START } from '../../core/scroll/anchor.js';
import { isVisible } from '../../core/scroll/place.js';

/** The box before the first row or after the last, which scrolls with the rows and is measured as one of them is. */
export class Block<T> {
  readonly element = createDiv('');
  measured: number | undefined;
  /** As wide as the view, also where the rows are wider. */
  readonly #cell = createDiv('', this.element);
  /** Takes the block out of a listbox for a screen reader, since a listbox may hold nothing but options. */
  readonly #owner = createDiv('');
  #shapedAs = '';
  #placedAs = '';
  readonly #context: FeatureContext<T>;
  readonly #edge: Edge;

  constructor(context: FeatureContext<T>, edge: Edge) {
    this.#context = context;
    this.#edge = edge;
    this.element.id = `${context.config.ariaIdPrefix}-${edge}`;
    this.#owner.style.position = 'absolute';
    for (const name of ['focusin', 'beforeinput']) this.element.addEventListener(name, () => this.#reveal());
  }

  get content(): Element | null {
    return this.#cell.firstElementChild;
  }

  /** @param isSeen False for content that only keeps its room. */
  show(content: HTMLElement | undefined, isSeen: boolean): void {
    const { dom, watcher } = this.#context;
    const { element } = this;
    const visibility = isSeen ? '' : 'hidden';
    if (element.style.visibility !== visibility) element.style.visibility = visibility;
    if (content ? content === this.content : !element.parentNode) return;
    this.measured = undefined;
    this.#cell.replaceChildren(...(content ? [content] : []));
    if (content) return dom.items[this.#edge === 'start' ? 'before' : 'after'](element);
    watcher.unobserve(element);
    element.remove();
    this.#owner.remove();
    this.#shapedAs = '';
  }

  /** Its length, and the gap between it and the rows. */
  measureRoom(): number {
    if (!this.content) return 0;
    const { watcher, config } = this.#context;
    this.#shape();
    this.measured ??= measureSlot(this, watcher, config.horizontal);
    return this.#room;
  }

  place(shift: number, extent: number): void {
    if (!this.content) return;
    const { geometry, config, points } = this.#context;
    const { offset, size } = this.#box;
    // With no rows, the two blocks leave the middle of the view to the list's status.
    const [first, last] = [this.#padding[0], extent - this.#padding[1] - size];
    const wanted = geometry.count ? offset + shift : this.#edge === 'start' ? first : last;
    const side = config.horizontal ? 'insetInlineStart' : 'top';
    // A list that the page scrolls has no view to fill, and grows with its status.
    const isAfterStatus = !geometry.count && this.#edge === 'end' && !points.scroll.scrollsItself;
    const value = isAfterStatus ? `calc(100% - ${extent - last}px)` : `${drawnOffsetOf(wanted, size, extent)}px`;
    if (side + value === this.#placedAs) return;
    this.#placedAs = side + value;
    this.element.style[side] = value;
  }

  get #room(): number {
    return this.measured ? this.measured + this.#context.geometry.gap : 0;
  }

  /** The list's padding along the axis: before, and after. */
  get #padding(): [number, number] {
    const { rawConfig, config } = this.#context;
    const [top, right, bottom, left] = sidesOf(rawConfig.padding);
    return config.horizontal ? [left, right] : [top, bottom];
  }

  /** Where it lies, in true pixels. */
  get #box(): { offset: number; size: number } {
    const { room, layout, gap } = this.#context.geometry;
    const rowsStart = this.#padding[0] + room.start;
    const offset = this.#edge === 'start' ? rowsStart - this.#room : rowsStart + layout.size + gap;
    return { offset, size: this.measured ?? 0 };
  }

  /** In a very long list a block lies only roughly where it belongs, so the browser cannot scroll to it. */
  #reveal(): void {
    const { place, frame, jumps, geometry } = this.#context;
    if (geometry.count && !isVisible(this.#box, place.position, frame.view.size))
      jumps.to({ index: this.#edge === 'start' ? START : END, offset: 0 });
  }

  #shape(): void {
    const { dom, points, geometry, config, rawConfig } = this.#context;
    const { horizontal } = config;
    const { role, rowRole } = points.rows;
    const [top, right, bottom, left] = sidesOf(rawConfig.padding);
    const columnCount = dom.viewport.getAttribute('aria-colcount') ?? undefined;
    const shapedAs = [horizontal, role, rowRole, columnCount, geometry.crossSize, top, right, bottom, left].join();
    if (shapedAs === this.#shapedAs) return;
    this.#shapedAs = shapedAs;
    this.#placedAs = '';
    this.measured = undefined;

    const { element } = this;
    const cell = this.#cell;
    const { visibility } = element.style;
    element.style.cssText = cell.style.cssText = '';
    if (horizontal) {
      // In the flow, as the rows are, so that the list can take its height from it.
      const inFlow = { position: 'relative', gridArea: '1/1', justifySelf: 'start', width: 'max-content' };
      setStyle(element, { ...inFlow, visibility, display: 'grid', margin: `${top}px 0 ${bottom}px` });
      setStyle(cell, { display: 'grid' });
    } else {
      const sides = { left: `${left}px`, right: `${right}px` };
      setStyle(element, { ...sides, visibility, position: 'absolute', zIndex: 1 });
      setStyle(cell, { ...sides, position: 'sticky', display: 'flow-root', width: `${geometry.crossSize}px` });
    }

    const isRow = rowRole === 'row';
    const mayBeInside = isRow || rowRole === 'listitem';
    setAttribute(element, 'role', mayBeInside ? rowRole : 'group');
    setAttribute(cell, 'role', isRow ? (role === 'table' ? 'cell' : 'gridcell') : undefined);
    setAttribute(cell, 'aria-colspan', isRow ? columnCount : undefined);
    this.#owner.setAttribute('aria-owns', element.id);
    if (mayBeInside) this.#owner.remove();
    else dom.viewport[this.#edge === 'start' ? 'before' : 'after'](this.#owner);
  }
}
