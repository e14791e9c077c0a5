import { type Cleanup, nextFrame } from '../common/listen.js';
import type { DrawnRow } from '../core/render/extension.js';
import type { FeatureContext } from './context.js';

/** Decorates what a row holds as it is drawn, and again a frame later where a framework may have filled it since. */
export function decorateContent<T>(context: FeatureContext<T>, decorate: (row: DrawnRow) => void): void {
  const { dom, points, renderer, extend } = context;
  let cancel: Cleanup | undefined;
  extend('rows', { decorate });
  extend('frame', {
    onFrame() {
      if (!points.rows.item.renderRow || points.rows.redraws) return;
      cancel?.();
      cancel = nextFrame(dom.root, () => renderer.rows.forEach((row) => decorate(row)));
    },
    connect: () => () => cancel?.(),
  });
}
