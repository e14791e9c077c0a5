import { makeItems } from '../helpers/lists.js';
import { frames } from '../helpers/page.js';

export const partOf = (element, name) => element.shadowRoot.querySelector(`[part=${name}]`);
export const isSeen = (node) => !!node?.checkVisibility({ visibilityProperty: true });
export const isWaiting = (element) => element.matches(':state(loading-more)');
export const spokenBy = (element) => element.shadowRoot.querySelector('[aria-live]').textContent;

/** A source of three pages with no total, whose reads wait until the test answers them. */
export function growingAdapter() {
  const reads = [];
  const read = ({ offset, limit }) =>
    new Promise((resolve, reject) =>
      reads.push({
        offset,
        answer: () => (resolve({ items: makeItems(limit, offset), hasMore: offset < limit * 2 }), frames()),
        // A pause that never ends leaves no tries.
        fail: () => (reject(Object.assign(new Error('/secret answered 503'), { retryAfter: Infinity })), frames()),
      }),
    );
  return { reads, read };
}
