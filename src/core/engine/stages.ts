import type { Geometry } from '../layout/geometry.js';
import type { DOMStructure } from '../render/dom.js';
import type { RowRenderer } from '../render/renderer.js';
import type { Surface } from '../render/surface.js';
import type { Gesture } from '../scroll/gesture.js';
import type { Place } from '../scroll/place.js';
import type { ScrollMap } from '../scroll/scroll-map.js';
import type { EventQueue } from './event-queue.js';
import type { Plans } from './points.js';

/**
 * Why a frame runs. A `call` is the program's doing, and may move the thumb at once. In `idle` time between
 * two frames of a scroll, rows are drawn ahead.
 */
export type Cause = 'call' | 'scroll' | 'resize' | 'follow-up' | 'idle';

/** The stages of the pipeline. Each part of the loop picks those that it works on. */
export interface Stages<T> {
  readonly dom: DOMStructure;
  readonly events: EventQueue<T>;
  readonly points: Plans<T>;
  readonly geometry: Geometry<T>;
  readonly place: Place<T>;
  readonly map: ScrollMap;
  readonly renderer: RowRenderer<T>;
  readonly surface: Surface;
  readonly gesture: Gesture;
  /** True pixels from the start. */
  readonly scrollPosition: number;
  update(change?: () => void, cause?: Cause): void;
}
