import type { FeatureContext } from '../../builder/context.js';
import type { Box } from '../../core/layout/layout.js';

export type Step = 1 | -1;

/** How many items are looked at in search of a neighbour in a lane. */
const SEARCH_LIMIT = 2000;

type Searched = Pick<FeatureContext, 'geometry' | 'frame' | 'place'>;

/** Finds the item that lies in some direction from another. Each search returns -1 where there is none. */
export class Navigation {
  readonly #stages: Searched;

  constructor(stages: Searched) {
    this.#stages = stages;
  }

  /** The next item in the same lane. */
  along(index: number, step: Step): number {
    const { geometry } = this.#stages;
    const { layout, lanes, count } = geometry;
    const exists = (candidate: number): boolean => candidate >= 0 && candidate < count;
    const band = lanes > 1 ? layout.band?.(index) : { start: index, end: index };
    if (band) {
      const neighbour = step > 0 ? band.end + 1 : band.start - 1;
      const next = exists(neighbour) && lanes > 1 && layout.band?.(neighbour);
      return next ? Math.min(next.start + index - band.start, next.end) : exists(neighbour) ? neighbour : -1;
    }
    const { lane } = this.#boxOf(index);
    for (let next = index + step; exists(next) && Math.abs(next - index) < SEARCH_LIMIT; next += step) {
      if (geometry.box(next).lane === lane) return next;
    }
    return -1;
  }

  /** The item beside this one: the next cell of a grid, or the nearest tile of the next lane. */
  across(index: number, step: Step): number {
    const { geometry } = this.#stages;
    if (geometry.layout.band?.(index)) return index + step < geometry.count ? index + step : -1;
    const box = this.#boxOf(index);
    const middle = box.offset + box.size / 2;
    const distance = ({ offset, size }: Box): number => Math.max(offset - middle, middle - offset - size);
    const beside = geometry
      .boxes(box.offset, box.offset + box.size, 1)
      .filter((other) => other.section === undefined && other.lane === box.lane + step);
    return beside.sort((one, other) => distance(one) - distance(other))[0]?.index ?? -1;
  }

  /** The furthest item in the same lane that is at most a view away, or else the next. */
  page(index: number, step: Step): number {
    const { geometry, frame } = this.#stages;
    let current = index;
    let travelled = 0;
    for (let steps = 0; steps < SEARCH_LIMIT; steps++) {
      const next = this.along(current, step);
      if (next < 0) break;
      travelled += Math.abs(geometry.box(next).offset - geometry.box(current).offset);
      if (steps && travelled > frame.view.size + 0.5) break;
      current = next;
    }
    return current;
  }

  #boxOf(index: number): Box {
    const { geometry, frame, place } = this.#stages;
    geometry.layout.prepare?.(index, frame.view.size, place.shown);
    return geometry.box(index);
  }
}
