import { clamp } from '../../common/numbers.js';
import { makeDraggable } from '../../core/input/drag.js';
import { createDiv, setStyle } from '../../core/render/dom.js';
import { isRightToLeft } from '../../core/scroll/scroller.js';

const THICKNESS = 'var(--bar-thickness)';

/** What a bar shows. Lengths are in pixels; `position` runs from 0 to 1. */
export interface BarState {
  position: number;
  /** The share of the whole that is in view. */
  share: number;
  /** How long the track is, and how far its outer edge is from the opposite side. */
  length: number;
  depth: number;
  minThumbSize: number;
}

/** One track with its thumb. It knows nothing of lists. */
export class Bar {
  readonly track = createDiv('', undefined, 'scrollbar');
  readonly thumb = createDiv('', this.track, 'thumb');
  isDragging = false;
  #thumbSize = 0;
  #thumbOffset = 0;
  #length = 0;
  #shape = '';
  readonly #horizontal: boolean;
  readonly #className: string;

  constructor(horizontal: boolean, prefix: string, onDrag: (position: number) => void, onRelease: () => void) {
    const { track, thumb } = this;
    this.#horizontal = horizontal;
    track.className = this.#className = `${prefix}-scrollbar`;
    thumb.className = `${prefix}-scrollbar-thumb`;
    setStyle(track, { position: 'absolute', [horizontal ? 'height' : 'width']: THICKNESS });
    setStyle(thumb, { position: 'absolute', boxSizing: 'border-box', [horizontal ? 'height' : 'width']: '100%' });
    makeDraggable(
      track,
      (down) => {
        this.isDragging = true;
        // A press on the track brings the middle of the thumb there, and goes on as a drag.
        const isOnThumb = down.target === thumb;
        const grip = isOnThumb ? this.#along(down) - this.#thumbOffset : this.#thumbSize / 2;
        const move = (event: PointerEvent): void => {
          const room = this.#length - this.#thumbSize;
          const offset = this.#along(event) - grip;
          // A pointer moves in whole pixels, and must still be able to reach both ends.
          onDrag(offset < 1 ? 0 : offset > room - 1 ? 1 : offset / room);
        };
        if (!isOnThumb) move(down);
        return move;
      },
      () => {
        this.isDragging = false;
        onRelease();
      },
    );
  }

  show(isShown: boolean): void {
    this.track.classList.toggle(`${this.#className}--visible`, isShown);
    this.track.style.opacity = isShown ? '1' : '0';
    this.thumb.style.pointerEvents = isShown ? 'auto' : 'none';
    if (!isShown) this.widen(false);
  }

  /** The track lies over the rows, so it takes the pointer only once a mouse has come onto it past their controls. */
  widen(isWide: boolean): void {
    this.track.style.pointerEvents = isWide ? 'auto' : 'none';
  }

  /** Whether a pointer is on the track, or within `reach` pixels of the edge that it lies along. */
  isNear({ clientX, clientY }: PointerEvent, reach = 0): boolean {
    const { left, top, width, height } = this.track.getBoundingClientRect();
    const [offset, size] = this.#horizontal ? [clientY - top, height] : [clientX - left, width];
    return size > 0 && Math.abs(offset - size / 2) <= Math.max(size / 2, reach - size / 2);
  }

  update({ position, share, length, depth, minThumbSize }: BarState): void {
    const horizontal = this.#horizontal;
    const size = Math.round(Math.min(length * 0.9, Math.max(minThumbSize, length * share)));
    const shape = [share < 1, length, depth, size].join();
    if (shape !== this.#shape) {
      this.#shape = shape;
      this.#length = length;
      this.#thumbSize = size;
      // The bar lies over the rows, and must leave most of a thin list to them.
      this.track.style.setProperty('--bar-thickness', `min(var(--vlist-scrollbar-size,12px),${depth / 4}px)`);
      const outer = `calc(${depth}px - ${THICKNESS})`;
      setStyle(this.track, {
        display: share < 1 ? '' : 'none',
        ...(horizontal
          ? { insetInlineStart: 0, width: `${length}px`, top: outer }
          : { top: 0, height: `${length}px`, insetInlineStart: outer }),
      });
      this.thumb.style[horizontal ? 'width' : 'height'] = `${size}px`;
    }
    const offset = Math.round(clamp(position || 0, 0, 1) * (length - size));
    if (offset === this.#thumbOffset) return;
    this.#thumbOffset = offset;
    // Unlike an inset, a translation costs no layout. But it does not follow the writing direction.
    setStyle(this.thumb, horizontal ? { insetInlineStart: `${offset}px` } : { translate: `0 ${offset}px` });
  }

  /** The pointer's distance from the start of the track, in the list's own pixels. */
  #along({ clientX, clientY }: PointerEvent): number {
    const { top, left, right, width, height } = this.track.getBoundingClientRect();
    if (!this.#horizontal) return ((clientY - top) / height) * this.#length;
    return ((isRightToLeft(this.track) ? right - clientX : clientX - left) / width) * this.#length;
  }
}
