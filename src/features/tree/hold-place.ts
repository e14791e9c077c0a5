import type { FeatureContext } from '../../builder/context.js';
import { END } from '../../core/scroll/anchor.js';
import { focusedIn } from '../../core/render/in-use.js';
import { NONE } from './renumber.js';

/**
 * Runs a change of the branches so that the row of `held` does not move, if that is in view. If the change closes a branch
 * over all that was in view, the view goes to that branch's row.
 */
export function holdingPlace<T>(context: FeatureContext<T>, held: number, change: () => void): void {
  const { place, model, jumps, points, renderer, dom, geometry } = context;
  const visible = place.isSettled ? place.visible : [];
  const first = visible.find(({ isCovered }) => !isCovered);
  const heldBox = visible.find(({ index, isCovered }) => !isCovered && model.sourceIndexAt(index) === held);
  // The list gives the boxes their new indexes.
  const [anchorIndex, heldIndex, offset] = [place.anchor.index, heldBox?.index ?? END, heldBox?.offset ?? 0];
  const firstNode = first ? model.sourceIndexAt(first.index) : NONE;
  const heldKey = heldBox && model.keyAt(heldIndex);
  const focused = focusedIn(renderer.host);
  const hadFocus = [...renderer.rows.values()].some(
    ({ element, annex }) => element.contains(focused) || annex?.element.contains(focused),
  );
  const { edition } = model.given;
  change();

  // The focus would be lost with a row that is hidden.
  if (hadFocus && !focused?.isConnected) dom.viewport.focus({ preventScroll: true });
  if (heldBox && model.keyAt(heldBox.index) === heldKey) {
    // The view may be tied to the end or to a later row, and rows above may have changed too.
    if (anchorIndex > heldIndex || heldBox.index !== heldIndex) jumps.to({ index: heldBox.index, offset: -offset });
  } else if (first && edition === model.given.edition && model.source.indexAt?.(firstNode) === -1) {
    const isAnyLeft = place.visible.some(({ isCovered }) => !isCovered);
    let index = -1;
    for (let node = firstNode; index < 0 && node !== NONE; index = model.source.indexAt(node))
      node = points.view.hierarchy?.parentOf(node) ?? NONE;
    // A row that sticks is in view though its box is not.
    const isStuck = !!geometry.layout.inset && model.sourceIndexAt(index) === held;
    if (index >= 0 && (isStuck || !isAnyLeft)) jumps.to({ index, offset: 0, align: 0 });
  }
}
