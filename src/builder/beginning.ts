import { END, START } from '../core/scroll/anchor.js';
import type { FeatureContext } from './context.js';

/** Goes to where other data begins. A page stays where it is unless the reader is inside the list. */
export function toBeginning<T>({ place, points, frame, jumps }: FeatureContext<T>, isAtEnd: boolean): void {
  if (!points.scroll.scrollsItself && place.anchor.index === END && place.anchor.offset >= frame.view.size) return;
  jumps.to(isAtEnd ? { index: END, offset: 0 } : { index: START, offset: Math.min(0, place.position) });
}
