import type { FeatureContext } from '../../builder/context.js';
import { createDiv } from '../../core/render/dom.js';
import { covers, type Loader } from './loader.js';
import type { Read } from './pages.js';

/**
 * Has a page whose tries are used up say so, on a button that tries again: in each of its rows, or where the list
 * grows page by page and so has no rows for it, at the edge of the view.
 */
export function markFailedRows<T>(context: FeatureContext<T>, loader: Loader<T>, getWords: () => string): void {
  const { dom, geometry, extend } = context;
  const mark = (parent: HTMLElement, isFor: (read: Read) => unknown): HTMLElement | void => {
    let notice = [...parent.children].find((child): child is HTMLElement => child.matches('.vlist-failure'));
    if (![...loader.failures.values()].some(({ timer, read }) => !timer && isFor(read))) return notice?.remove();
    if (!notice) {
      const button = { type: 'button', textContent: getWords(), onclick: () => loader.retry() };
      (notice = createDiv('vlist-failure', parent)).append(Object.assign(document.createElement('button'), button));
    }
    return notice;
  };
  extend('rows', {
    decorate({ element, index, isLoaded }) {
      // Its label says that the row is loading.
      if (!isLoaded && mark(element, (read) => covers(read, index))) element.ariaLabel = null;
    },
  });
  extend('frame', {
    onFrame() {
      const notice = mark(dom.root, ({ start }) => start === undefined && geometry.count);
      if (notice) notice.style.inset = context.config.reverse ? '0 0 auto auto' : 'auto 0 0 auto';
    },
  });
  context.destroyHandlers.push(() => mark(dom.root, () => false));
}
