import type { FeatureContext } from '../../builder/context.js';
import { clamp } from '../../common/numbers.js';
import type { Anchor } from '../../core/scroll/anchor.js';

/** Positions that differ by no more than this many pixels are the same. */
export const TOLERANCE = 0.5;

/** A place of rest: a true position, and the anchor that holds the view there. */
export interface Stop {
  position: number;
  anchor: Anchor;
}

/** Whether an anchor keeps an item at an edge or the centre of the view, whatever their sizes. */
export function isAligned({ align }: Anchor): boolean {
  return typeof align === 'number';
}

/** Where the list may rest. Each item has one stop, and those that the list cannot scroll to lie at its ends. */
export class Stops<T> {
  /** From 0 for the start of the view to 1 for its end. */
  readonly align: number;
  readonly #context: FeatureContext<T>;

  constructor(context: FeatureContext<T>, align: number) {
    this.#context = context;
    this.align = align;
  }

  anchorOf(index: number): Anchor {
    return { index, offset: 0, align: this.align };
  }

  positionOf(anchor: Anchor): number {
    const { place, frame } = this.#context;
    return place.limit(place.targetOf(anchor, frame.view), frame.view);
  }

  /** The item that stands for the row of a grid that this one is in. */
  leadOf(index: number): number {
    return this.#context.geometry.layout.band?.(index)?.start ?? index;
  }

  /** The stop that is nearest to the view, of those of the drawn items that pass `test`. */
  nearest(test?: (position: number) => boolean): Stop | undefined {
    const { place } = this.#context;
    const distanceOf = ({ position }: Stop): number => Math.abs(position - place.position);
    let best: Stop | undefined;
    for (const { index } of place.shown) {
      const stop = this.#stopOf(index);
      if ((!test || test(stop.position)) && (!best || distanceOf(stop) < distanceOf(best) - TOLERANCE)) best = stop;
    }
    return best;
  }

  /**
   * The first or the last item, while the view reaches into long content before or after the items. That has no stops of
   * its own, and could not be read if the list snapped there. Short content is no more than padding.
   */
  besideOtherContent(): number | undefined {
    const { geometry, place, frame } = this.#context;
    const { size } = frame.view;
    const last = geometry.count - 1;
    const { start, end } = geometry.room;
    if (start > size / 2 && place.position < start) return 0;
    return end > size / 2 && place.position + size > geometry.size - end ? last : undefined;
  }

  /** The first item whose stop lies after that of `from`, or with -1 before it. */
  beyond(from: Anchor, direction: 1 | -1): number | undefined {
    const { count } = this.#context.geometry;
    const position = this.positionOf(from);
    const exists = (index: number): boolean => index >= 0 && index < count;
    const isBeyond = (index: number): boolean =>
      (this.positionOf(this.anchorOf(index)) - position) * direction > TOLERANCE;
    let index = clamp(from.index, 0, count - 1);
    // An anchor that is not aligned names the first item in view, which need not be the one at the stop.
    while (!isAligned(from) && exists(index - direction) && isBeyond(index)) index -= direction;
    while (exists(index) && !isBeyond(index)) index += direction;
    return exists(index) ? index : undefined;
  }

  /** Where a jump ends that only asks to have an item in view. It does not move a list that shows the item already. */
  revealing(index: number): Anchor | undefined {
    const { place, geometry } = this.#context;
    if (index >= geometry.count) return this.anchorOf(index);
    if (!place.isSettled || place.destination || !this.#shows(index, place.position)) return this.showing(index);
    return isAligned(place.anchor) ? { ...place.anchor } : undefined;
  }

  /** The anchor of the nearest stop at which an item is wholly in view. `undefined` if it is longer than the view. */
  showing(index: number): Anchor | undefined {
    const { place } = this.#context;
    const [atEnd, atStart] = this.#spanOf(index);
    if (atEnd > atStart + TOLERANCE) return undefined;
    // The size of an item that is not drawn may be a guess, so only its own stop is sure to show it.
    const isDrawn = place.shown.some((box) => box.index === index);
    const stop = isDrawn ? this.nearest((position) => this.#shows(index, position)) : undefined;
    return stop?.anchor ?? this.anchorOf(index);
  }

  #shows(index: number, position: number): boolean {
    const [atEnd, atStart] = this.#spanOf(index);
    return position > atEnd - TOLERANCE && position < atStart + TOLERANCE;
  }

  /** The positions at which an item touches the end of the view and its start. They are in order if it fits in. */
  #spanOf(index: number): [atEnd: number, atStart: number] {
    const { geometry, frame } = this.#context;
    const { offset, size } = geometry.box(index);
    return [offset + size - frame.view.size, offset - (geometry.layout.inset?.(index) ?? 0)];
  }

  /** An item that is longer than the view may rest wherever it fills the view, so that all of it can be read. */
  #stopOf(index: number): Stop {
    const { place, geometry } = this.#context;
    const [atEnd, atStart] = this.#spanOf(index);
    const anchor: Anchor =
      atEnd > atStart + TOLERANCE
        ? { index, offset: clamp(place.position, atStart, atEnd) - geometry.box(index).offset, align: 'raw' }
        : this.anchorOf(index);
    return { anchor, position: this.positionOf(anchor) };
  }
}
