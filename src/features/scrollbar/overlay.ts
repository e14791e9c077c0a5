import { Countdown } from '../../common/countdown.js';
import type { ScrollbarOptions } from '../../engine/config.js';
import type { Engine } from '../../engine/engine.js';
import { END, START } from '../../engine/place.js';
import { createDiv, setStyle } from '../../render/dom.js';
import { isRightToLeft } from '../../scroll/scroller.js';
import { Bar } from './bar.js';

/** The bars of one list, and when they show. It outlasts reconfiguration, so that a drag does. */
export class Overlay<T> {
  /**
   * Inside the scroller, so that a wheel over a bar still scrolls natively; and inside its content, since in
   * WebKit a child of a right-to-left scroller does not stick.
   */
  readonly element = createDiv('');
  options!: Required<ScrollbarOptions>;
  #main: Bar | undefined;
  /** Only a table scrolls across. */
  #cross: Bar | undefined;
  #kind = '';
  #inset = -1;
  #isShown: boolean | undefined;
  #isHovered = false;
  readonly #hiding = new Countdown(() => {
    if (!this.#isHovered && !this.#main?.isDragging && !this.#cross?.isDragging) this.#show(false);
  });
  readonly #engine: Engine<T>;

  constructor(engine: Engine<T>) {
    this.#engine = engine;
    this.element.ariaHidden = 'true';
    setStyle(this.element, {
      position: 'sticky',
      insetInlineStart: 0,
      width: 0,
      height: 0,
      gridArea: '1/1',
      zIndex: 4,
    });
  }

  readonly update = (): void => {
    const { frame, map, place, parts, dom } = this.#engine;
    const { size, crossSize, inset } = frame.view;
    const { minThumbSize } = this.options;
    this.#createBars();
    if (inset !== this.#inset) this.element.style.top = `${(this.#inset = inset)}px`;
    const range = map.total - size;
    const share = range < 1 ? 1 : size / map.total;
    this.#main?.update({
      position: place.position / range,
      share,
      length: size,
      depth: crossSize,
      minThumbSize,
    });
    if (!parts.scrollsAcross) return;
    const { scrollWidth, scrollLeft } = dom.viewport;
    const position = Math.abs(scrollLeft) / (scrollWidth - crossSize);
    this.#cross?.update({
      position,
      share: crossSize / scrollWidth,
      length: crossSize,
      depth: size,
      minThumbSize,
    });
  };

  /** Shows the bars, and hides them again after the delay. */
  readonly reveal = (): void => {
    this.#show(true);
    if (this.options.autoHide) this.#hiding.start(this.options.autoHideDelay);
  };

  /** Takes in where the pointer is; with no event, that it has left. */
  hover(event?: PointerEvent): void {
    const { dom, parts } = this.#engine;
    const wasHovered = this.#isHovered;
    this.#isHovered = false;
    if (event && this.options.showOnHover) {
      const { left, right, bottom } = dom.viewport.getBoundingClientRect();
      const fromSide = isRightToLeft(dom.viewport) ? event.clientX - left : right - event.clientX;
      const fromBottom = bottom - event.clientY;
      const distance = parts.horizontal ? fromBottom : parts.scrollsAcross ? Math.min(fromSide, fromBottom) : fromSide;
      this.#isHovered = distance <= this.options.hoverZoneWidth;
    }
    if (this.#isHovered !== wasHovered) this.reveal();
  }

  stop(): void {
    this.#hiding.stop();
    this.#show(false);
  }

  #show(isWanted: boolean): void {
    const isShown = isWanted || !this.options.autoHide;
    if (isShown === this.#isShown) return;
    this.#isShown = isShown;
    for (const bar of [this.#main, this.#cross]) {
      bar?.track.classList.toggle(`${this.#engine.parts.prefix}-scrollbar--visible`, isShown);
      if (bar) setStyle(bar.track, { opacity: isShown ? 1 : 0, pointerEvents: isShown ? '' : 'none' });
    }
  }

  #createBars(): void {
    const { prefix, horizontal, scrollsAcross } = this.#engine.parts;
    const kind = [prefix, horizontal, scrollsAcross, this.options.autoHide].join();
    if (kind === this.#kind) return;
    this.#kind = kind;
    this.#main = new Bar(horizontal, (position) => this.#dragTo(position), this.reveal);
    this.#cross = scrollsAcross ? new Bar(true, (position) => this.#dragAcross(position), this.reveal) : undefined;
    const bars = this.#cross ? [this.#main, this.#cross] : [this.#main];
    for (const { track, thumb } of bars) {
      track.className = `${prefix}-scrollbar`;
      thumb.className = `${prefix}-scrollbar-thumb`;
    }
    this.element.replaceChildren(...bars.map((bar) => bar.track));
    this.#isShown = undefined;
    this.#show(false);
  }

  /** The thumb stands for the true position, so it needs no curve however long the list is. */
  #dragTo(share: number): void {
    const engine = this.#engine;
    const { place, frame, map, jumps } = engine;
    engine.update(() => {
      const position = share * (map.total - frame.view.size);
      jumps.cancel();
      frame.travel += position - place.position;
      frame.isJumping = true;
      if (share > 0 && share < 1) place.scrollTo(position);
      else place.moveTo({ index: share ? END : START, offset: 0 });
    });
  }

  #dragAcross(share: number): void {
    const { viewport } = this.#engine.dom;
    viewport.scrollLeft = share * (viewport.scrollWidth - viewport.clientWidth) * (isRightToLeft(viewport) ? -1 : 1);
  }
}
