import type { FeatureContext } from '../../builder/context.js';
import { scaleOf } from '../../common/scale.js';
import { createDiv, setStyle } from '../../core/render/dom.js';
import { likenessOf } from './likeness.js';
import type { Pointer } from './sight.js';

/** The picture of the grabbed row that follows the pointer. It is in the top layer, where nothing clips it. */
export class Preview<T> {
  readonly #element: HTMLElement;
  /** The point of it that is under the pointer, in its own pixels. */
  readonly #grip: Pointer;
  /** The window's pixels for each of its own. */
  readonly #zoom: number;

  constructor({ dom, config }: FeatureContext<T>, row: HTMLElement, grip: Pointer, count: number) {
    const name = `${config.classPrefix}-drag-preview`;
    const own = row.getBoundingClientRect();
    const view = dom.viewport.getBoundingClientRect();
    const scale = scaleOf(row);
    // The row of a wide table is cut to the part that is in view.
    const [left, right] =
      own.width > view.width ? [Math.max(own.left, view.left), Math.min(own.right, view.right)] : [own.left, own.right];
    this.#grip = { x: (grip.x - left) / scale, y: (grip.y - own.top) / scale };
    const likeness = likenessOf(row);
    setStyle(likeness, {
      position: 'absolute',
      inset: `0 auto auto ${(own.left - left) / scale}px`,
      transform: 'none',
      translate: 'none',
      gridArea: 'auto',
    });

    const element = (this.#element = createDiv(name, undefined, 'drag-preview'));
    Object.assign(element, { popover: 'manual', inert: true });
    if (count > 1) element.dataset.count = `${count}`;
    const frame = createDiv('', element);
    setStyle(frame, { position: 'absolute', inset: 0, overflow: 'clip', borderRadius: 'inherit' });
    frame.append(likeness);
    setStyle(element, {
      position: 'fixed',
      inset: '0 auto auto 0',
      width: `${(right - left) / scale}px`,
      height: `${own.height / scale}px`,
      margin: 0,
      padding: 0,
      overflow: 'visible',
      transformOrigin: `${this.#grip.x}px ${this.#grip.y}px`,
      willChange: 'translate',
      pointerEvents: 'none',
    });
    dom.root.appendChild(element).showPopover?.();
    // The top layer is free of the transforms around the list, but not of their zoom.
    this.#zoom = element.currentCSSZoom ?? 1;
    if (Math.abs(scale / this.#zoom - 1) > 0.02) element.style.scale = `${scale / this.#zoom}`;
  }

  moveTo({ x, y }: Pointer): void {
    this.#element.style.translate = `${x / this.#zoom - this.#grip.x}px ${y / this.#zoom - this.#grip.y}px`;
  }

  remove(): void {
    this.#element.remove();
  }
}
