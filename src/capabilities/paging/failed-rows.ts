import type { FeatureContext } from '../../builder/context.js';
import { createDiv } from '../../render/dom.js';
import { covers, type Loader } from './loader.js';

/** Has the rows of a page whose tries are used up say so, on a button that tries again. */
export function markFailedRows<T>(context: FeatureContext<T>, loader: Loader<T>, getWords: () => string): void {
  context.extend('rows', {
    decorate({ element, index, isLoaded }) {
      if (isLoaded) return;
      const hasFailed = [...loader.failures.values()].some(({ timer, read }) => !timer && covers(read, index));
      const notice = element.querySelector('.vlist-failure');
      if (!hasFailed) return notice?.remove();
      if (!notice) {
        const button = { type: 'button', textContent: getWords(), onclick: () => loader.retry() };
        createDiv('vlist-failure', element).append(Object.assign(document.createElement('button'), button));
      }
      // It says that the row is loading.
      element.ariaLabel = null;
    },
  });
}
