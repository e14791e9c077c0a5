import type { FeatureContext } from '../../builder/context.js';
import { listen } from '../../common/listen.js';

/**
 * Returns what tells where the cursor starts: on the first chosen item, unless the reader has been here and nothing
 * has been chosen since.
 *
 * @param firstChosen Gives an index, or -1.
 */
export function useStartOnFocus<T>(
  { dom, points, place, cursor, retain, destroyHandlers }: FeatureContext<T>,
  isMultiple: boolean,
  firstChosen: () => number,
): () => number {
  const atBlur = retain<{ chosen?: number }>('vlist:chosen at blur', () => ({}));
  if (!isMultiple) destroyHandlers.push(listen(dom.viewport, 'blur', () => (atBlur.chosen = firstChosen())));
  return () => {
    const chosen = firstChosen();
    const isAnyVisible = place.visible.some((box) => points.rows.isSelected?.(box.index));
    const goesThere = isMultiple ? cursor.index < 0 && !isAnyVisible : cursor.index < 0 || chosen !== atBlur.chosen;
    return goesThere ? chosen : -1;
  };
}
