import type { FeatureContext } from '../../builder/context.js';
import { clamp } from '../../common/numbers.js';
import { createDiv, setStyle } from '../../core/render/dom.js';
import type { Gap } from './gap.js';
import { type Sight, slackOf } from './sight.js';

const THICKNESS = 2;

/** The line that shows a gap. It lies in the scrolled content, so that it moves with the rows. */
export class Marker<T> {
  readonly #element = createDiv('', undefined, 'drop-marker');
  /** What was last written, so that a frame with no change writes nothing. */
  #look = '';
  readonly #context: FeatureContext<T>;

  constructor(context: FeatureContext<T>) {
    this.#context = context;
    this.#element.ariaHidden = 'true';
    setStyle(this.#element, { position: 'absolute', zIndex: 2, boxSizing: 'border-box', pointerEvents: 'none' });
  }

  show(gap: Gap, { lanes, lead }: Sight, isRefused: boolean): void {
    const context = this.#context;
    const { dom, geometry, place, frame, config } = context;
    const element = this.#element;
    const box = geometry.count ? geometry.box(gap.index) : { offset: place.position, size: 0, lane: 0 };
    const start = box.offset - place.position + slackOf(context);
    const laneStart = box.lane * (lanes.width + lanes.space);
    const lineAt = (from: number, size: number): number =>
      (gap.side === 'before' ? from - lanes.space / 2 : from + size + lanes.space / 2) - THICKNESS / 2;
    const crossSize = lanes.count * (lanes.width + lanes.space) - lanes.space;
    // At an end of the content, half of the line would be cut off.
    const [low, high] = [-place.position, geometry.size - place.position - THICKNESS];
    const line = clamp(lineAt(start - slackOf(context), box.size), low, high) + slackOf(context);
    const [along, length, across, width] = lanes.isGrid
      ? [start, box.size, clamp(lineAt(laneStart, lanes.width), 0, crossSize - THICKNESS), THICKNESS]
      : [line, THICKNESS, laneStart, lanes.width];
    // Far from the view it is left out, since it would lengthen what is scrolled.
    const isInView = along + length > -frame.view.inset && along < frame.view.size + THICKNESS;
    const sides = [frame.view.position + Math.min(along, frame.view.size - THICKNESS), length, lead + across, width];
    const [top, height, inline, inlineSize] = config.horizontal ? [...sides.slice(2), ...sides] : sides;

    const name = `${config.classPrefix}-drop-marker`;
    const className = isRefused ? `${name} ${name}--refused` : name;
    const look = [className, isInView, top, height, inline, inlineSize].join();
    if (element.parentNode !== dom.content) dom.content.append(element);
    if (look === this.#look) return;
    this.#look = look;
    if (element.className !== className) {
      element.className = className;
      element.part.toggle('refused', isRefused);
    }
    setStyle(element, {
      display: isInView ? '' : 'none',
      top: `${top}px`,
      height: `${height}px`,
      insetInlineStart: `${inline}px`,
      width: `${inlineSize}px`,
    });
  }

  hide(): void {
    this.#element.remove();
  }
}
