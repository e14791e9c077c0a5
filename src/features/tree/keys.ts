import type { FeatureContext } from '../../builder/context.js';
import { isRightToLeft } from '../../core/scroll/scroller.js';
import type { Loader } from './loader.js';
import { NONE } from './renumber.js';
import type { Tree } from './tree.js';

/** The keys of the WAI-ARIA patterns for a tree and a tree grid, beyond those that a listbox and a grid have. */
export function useTreeKeys<T>(context: FeatureContext<T>, tree: Tree<T>, loader: Loader<T>): void {
  const { dom, model, points, renderer, cursor, extend, update } = context;

  /** Where the cursor is across a table. In a list it is on the whole row, which is both. */
  const locate = (index: number): { isOnNode: boolean; isFirst: boolean } | undefined => {
    const { columns } = points.rows;
    if (!columns) return { isOnNode: true, isFirst: true };
    const row = renderer.getElement(index);
    const cell = points.input.activeIn?.(row);
    if (!cell || !row?.contains(cell)) return undefined;
    return { isOnNode: cell.dataset.key === columns.shown()[0]?.key, isFirst: cell.ariaColIndex === '1' };
  };

  /** What a key does at the cursor, or nothing if it is left to others. */
  const actionOf = (key: string, index: number): (() => unknown) | undefined => {
    const at = locate(index);
    if (!at) return undefined;
    const isTable = !!points.rows.columns;
    const node = model.sourceIndexAt(index);
    const isBranch = at.isOnNode && tree.hasChildren(node);
    const isOpen = isBranch && tree.isExpanded(node);
    const hasFailed = isOpen && loader.stateAt(index) === 'failed';
    const [inward, outward] = isRightToLeft(dom.viewport) ? ['ArrowLeft', 'ArrowRight'] : ['ArrowRight', 'ArrowLeft'];
    if (key === '*') return () => tree.expandSiblingsOf(node);
    if (hasFailed && (key === 'Enter' || (key === inward && !isTable))) return () => loader.retry(index);
    if (key === 'Enter') return isBranch && isTable ? () => tree.setExpanded(node, !isOpen) : undefined;
    if (key === inward) {
      if (isBranch && !isOpen) return () => tree.setExpanded(node, true);
      return isOpen && !isTable ? () => tree.childrenOf(node).length && cursor.moveTo(index + 1) : undefined;
    }
    if (key !== outward) return undefined;
    if (isOpen) return () => tree.setExpanded(node, false);
    // In a list, the key closes a detail first.
    const staysInRow = !at.isFirst || (!isTable && points.rows.hasAnnex?.(index));
    const parent = tree.parentOf(node);
    return staysInRow || parent === NONE ? undefined : () => cursor.moveTo(tree.view.indexAt(parent));
  };

  extend('input', {
    onKeydown(event) {
      const { key, altKey, ctrlKey, metaKey, shiftKey } = event;
      const isPlain = !altKey && !ctrlKey && !metaKey && (!shiftKey || key === '*');
      const from = cursor.index;
      if (
        event.defaultPrevented ||
        !isPlain ||
        event.composedPath()[0] !== dom.viewport ||
        !model.source.isLoaded(from)
      )
        return;
      const action = actionOf(key, from);
      if (!action) return;
      event.preventDefault();
      update(() => {
        const node = model.sourceIndexAt(from);
        action();
        cursor.moveTo(cursor.index);
        const { selectionHandler } = points.input;
        if (selectionHandler?.followsCursor && model.sourceIndexAt(cursor.index) !== node)
          selectionHandler.choose(cursor.index, 'pick', from);
      });
    },
  });
}
