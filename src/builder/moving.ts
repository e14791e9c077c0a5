import { END, START } from '../core/scroll/anchor.js';
import type { FeatureContext } from './context.js';

/** Goes to the start of new data, or to its end in a chat. A page is scrolled only if the reader is inside the list. */
export function toBeginning<T>({ place, points, frame, jumps }: FeatureContext<T>, isAtEnd: boolean): void {
  if (!points.scroll.scrollsItself && place.anchor.index === END && place.anchor.offset >= frame.view.size) return;
  jumps.to(isAtEnd ? { index: END, offset: 0 } : { index: START, offset: Math.min(0, place.position) });
}

/** Runs the jump that goes with a new filter or sort: at once, unless the old rows stay until a server has answered. */
export function whenRearranged<T>({ points }: FeatureContext<T>, move: () => void): void {
  if (points.view.whenAnswered) points.view.whenAnswered(move);
  else move();
}

/** Goes to a true position, as the reader's own scrolling. At either end, the view is tied to that end. */
export function scrollToPosition<T>({ jumps, geometry, frame }: FeatureContext<T>, position: number): void {
  if (position > 0 && position < geometry.size - frame.view.size) jumps.toPosition(position);
  else jumps.to({ index: position > 0 ? END : START, offset: 0 });
}
