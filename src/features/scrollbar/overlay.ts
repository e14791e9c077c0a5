import type { ScrollbarOptions } from '../../builder/config.js';
import type { FeatureContext } from '../../builder/context.js';
import { scrollToPosition } from '../../builder/moving.js';
import { Countdown } from '../../common/countdown.js';
import { isForControl } from '../../core/input/event-target.js';
import { createDiv, setStyle } from '../../core/render/dom.js';
import { isRightToLeft } from '../../core/scroll/scroller.js';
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
  #cross: Bar | undefined;
  #kind = '';
  #inset = -1;
  #isShown = false;
  #isHovered = false;
  readonly #hiding = new Countdown(() => {
    if (!this.#isHovered && !this.#main?.isDragging && !this.#cross?.isDragging) this.#show(false);
  });
  readonly #context: FeatureContext<T>;

  constructor(context: FeatureContext<T>) {
    this.#context = context;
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
    const { frame, geometry, place, points } = this.#context;
    const { size, crossSize, inset } = frame.view;
    const { minThumbSize } = this.options;
    this.#createMain();
    if (inset !== this.#inset) this.element.style.top = `${inset}px`;
    this.#inset = inset;
    const range = geometry.size - size;
    const share = range < 1 ? 1 : size / geometry.size;
    this.#main?.update({
      position: place.position / range,
      share,
      length: size,
      depth: crossSize,
      minThumbSize,
    });
    // Reading the width makes the browser lay the rows out early, which plain scrolling must not pay for.
    if ((points.scroll.scrollsAcross || this.#cross) && !frame.isHurried) this.#updateCross();
  };

  #updateCross(): void {
    const { frame, dom, points } = this.#context;
    const { size, crossSize } = frame.view;
    const { scrollWidth, scrollLeft } = dom.viewport;
    const { horizontal, scrollsAcross } = points.scroll;
    if (!horizontal && (scrollsAcross || scrollWidth > crossSize))
      this.#cross ??= this.#createBar(true, (position) => this.#dragAcross(position));
    this.#cross?.update({
      position: Math.abs(scrollLeft) / (scrollWidth - crossSize),
      share: crossSize / scrollWidth,
      length: crossSize,
      depth: size,
      minThumbSize: this.options.minThumbSize,
    });
  }

  readonly onScroll = (): void => {
    if (!this.#cross && this.#context.dom.viewport.scrollLeft) this.#updateCross();
    this.reveal();
  };

  /** Shows the bars, and hides them again after the delay. */
  readonly reveal = (): void => {
    this.#show(true);
    if (this.options.autoHide) this.#hiding.start(this.options.autoHideDelay);
  };

  /** Takes in where the pointer is; with no event, that it has left. */
  hover(event?: PointerEvent): void {
    const context = this.#context;
    const { hoverZoneWidth, showOnHover } = this.options;
    const wasHovered = this.#isHovered;
    const isMouse = !!event && event.pointerType !== 'touch';
    if (event) this.#updateCross();
    const bars = [this.#main, this.#cross];
    this.#isHovered = isMouse && showOnHover && bars.some((bar) => bar?.isNear(event, hoverZoneWidth));
    if (this.#isHovered !== wasHovered) this.reveal();
    for (const bar of bars) bar?.widen(isMouse && this.#isShown && bar.isNear(event) && !isForControl(context, event));
  }

  stop(): void {
    this.#hiding.stop();
    this.#show(false);
  }

  #show(isWanted: boolean): void {
    const isShown = isWanted || !this.options.autoHide;
    if (isShown === this.#isShown) return;
    this.#isShown = isShown;
    this.#main?.show(isShown);
    this.#cross?.show(isShown);
  }

  #createMain(): void {
    const { points, config } = this.#context;
    const kind = [config.classPrefix, points.scroll.horizontal, this.options.autoHide].join();
    if (kind === this.#kind) return;
    this.#kind = kind;
    this.element.replaceChildren();
    this.#cross = undefined;
    this.#main = this.#createBar(points.scroll.horizontal, (position) => this.#dragTo(position));
  }

  #createBar(horizontal: boolean, onDrag: (position: number) => void): Bar {
    const bar = new Bar(horizontal, this.#context.config.classPrefix, onDrag, this.reveal);
    this.element.append(bar.track);
    this.#isShown ||= !this.options.autoHide;
    bar.show(this.#isShown);
    return bar;
  }

  /** The thumb stands for the true position, so it needs no curve however long the list is. */
  #dragTo(share: number): void {
    const { geometry, frame, update } = this.#context;
    update(() => scrollToPosition(this.#context, share * (geometry.size - frame.view.size)));
  }

  #dragAcross(share: number): void {
    const { viewport } = this.#context.dom;
    viewport.scrollLeft = share * (viewport.scrollWidth - viewport.clientWidth) * (isRightToLeft(viewport) ? -1 : 1);
  }
}
