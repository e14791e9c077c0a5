import type { FeatureContext } from '../../builder/context.js';
import { listen, windowOf } from '../../common/listen.js';
import { createDiv } from '../../core/render/dom.js';
import { createRetryButton } from '../../core/render/retry-button.js';
import type { Loader } from './loader.js';

/** Has each row of a page whose tries are used up say so, on a button that tries again. Coming back online does that too. */
export function markFailedRows<T>(context: FeatureContext<T>, loader: Loader<T>, getWords: () => string): void {
  const { dom, extend } = context;
  extend('rows', {
    decorate({ element, index, isLoaded }) {
      if (isLoaded) return;
      const notice = [...element.children].find((child) => child.matches('.vlist-failure'));
      if (!loader.failures.hasGivenUpOn(index)) return notice?.remove();
      // Its label says that the row is loading.
      element.ariaLabel = null;
      if (notice) return;
      const button = createRetryButton(
        () => loader.retry(),
        () => dom.viewport,
      );
      createDiv('vlist-failure', element).append(Object.assign(button, { textContent: getWords() }));
    },
  });
  extend('frame', {
    connect: () => listen(windowOf(dom.root), 'online', () => loader.failures.size && loader.retry()),
  });
}
