import type { FeatureContext } from '../../builder/context.js';
import { listen } from '../../common/listen.js';
import type { DrawnRow } from '../../core/render/extension.js';
import { focusedIn } from '../../core/render/in-use.js';
import { selectedPoints } from './ends.js';

/** Keeps the row that was clicked into, since Shift and a click far from it are to select the text between the two. */
export function keepCaretRow<T>(context: FeatureContext<T>): void {
  const { dom, points, renderer, retain, extend } = context;
  const caret = retain('vlist:caret', () => ({ row: undefined as DrawnRow | undefined }));
  const onChange = (): void => {
    // With several items to choose, Shift and a click select those. A field's caret leads nowhere outside it.
    const isForText =
      !points.input.selectionHandler?.isMultiple && !focusedIn(renderer.host)?.matches('input, textarea');
    const [[node] = []] = (isForText && selectedPoints([dom.root])) || [];
    caret.row = node && [...renderer.rows.values()].find(({ element }) => element.contains(node));
  };
  extend('rows', {
    keep: () => (caret.row ? [caret.row.index] : []),
    release: (row) => void (row === caret.row && (caret.row = undefined)),
  });
  extend('frame', { connect: () => listen(dom.root.ownerDocument, 'selectionchange', onChange) });
}
