import type { FeatureContext } from '../../builder/context.js';
import { clamp } from '../../common/numbers.js';
import { rowSizeOf } from '../../core/layout/layout.js';
import { createDiv, setStyle } from '../../core/render/dom.js';
import type { Gap, Lanes } from './gap.js';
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

  /** @param indent Pixels by which the line starts later, for its level in a tree. */
  show(gap: Gap, { lanes, lead }: Sight, isRefused: boolean, indent: number): void {
    const context = this.#context;
    const { dom, frame, config } = context;
    const element = this.#element;
    const [along, length, across, width] = this.#boxOf(gap, lanes, indent);
    // Far from the view it is left out, since it would lengthen what is scrolled.
    const isInView = along + length > -frame.view.inset && along < frame.view.size + THICKNESS;
    const sides = [frame.view.position + Math.min(along, frame.view.size - THICKNESS), length, lead + across, width];
    const [top, height, inline, inlineSize] = config.horizontal ? [...sides.slice(2), ...sides] : sides;

    const name = `${config.classPrefix}-drop-marker`;
    const kinds = [isRefused ? 'refused' : [], gap.side === 'into' ? 'into' : []].flat();
    const className = [name, ...kinds.map((kind) => `${name}--${kind}`)].join(' ');
    const look = [className, isInView, top, height, inline, inlineSize].join();
    if (element.parentNode !== dom.content) dom.content.append(element);
    if (look === this.#look) return;
    this.#look = look;
    if (element.className !== className) {
      element.className = className;
      element.part.value = ['drop-marker', ...kinds].join(' ');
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

  /** Its start and length along the view, and then across the lanes. */
  #boxOf(
    { index, side }: Gap,
    { count, width, space, isGrid }: Lanes,
    indent: number,
  ): [number, number, number, number] {
    const { geometry, place } = this.#context;
    const box = geometry.count ? geometry.box(index) : { index, offset: place.position, size: 0, lane: 0 };
    const shift = slackOf(this.#context) - place.position;
    const laneStart = box.lane * (width + space);
    if (side === 'into') return [box.offset + shift, rowSizeOf(box), laneStart, width];
    // At an end of the content, half of the line would be cut off.
    const lineAt = (from: number, size: number, whole: number): number =>
      clamp((side === 'before' ? from - space / 2 : from + size + space / 2) - THICKNESS / 2, 0, whole - THICKNESS);
    return isGrid
      ? [box.offset + shift, box.size, lineAt(laneStart, width, count * (width + space) - space), THICKNESS]
      : [lineAt(box.offset, box.size, geometry.size) + shift, THICKNESS, laneStart + indent, width - indent];
  }
}
