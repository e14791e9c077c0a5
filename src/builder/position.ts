import { END, START } from '../core/scroll/anchor.js';
import type { FeatureContext } from './context.js';

/** Goes to a true position, as the reader's own scrolling. Either end of the range holds as that end. */
export function scrollToPosition<T>({ jumps, geometry, frame }: FeatureContext<T>, position: number): void {
  if (position > 0 && position < geometry.size - frame.view.size) jumps.toPosition(position);
  else jumps.to({ index: position > 0 ? END : START, offset: 0 });
}
