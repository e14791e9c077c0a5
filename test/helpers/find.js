import { expect } from '@open-wc/testing';
import { viewportOf } from './view.js';

/** Each function here takes a builder's list or the element. */
export const rangesOf = (list, name = 'vlist-match') =>
  [...(CSS.highlights.get(name) ?? [])].filter((range) => (list.element ?? list).contains(range.startContainer));
export const paintedIn = (list, name) => rangesOf(list, name).map(String);
export const currentRange = (list) => rangesOf(list, 'vlist-current-match')[0];
export const barOf = (list) => (list.shadowRoot ?? list.element).querySelector('[part=find]');
export const partOfBar = (list, part) => barOf(list).querySelector(`[part=find-${part}]`);

/** Both ends of the current match are in the window, and nothing cuts them off or lies over them. */
export function expectMatchSeen(list, text) {
  const range = currentRange(list);
  expect(String(range)).to.equal(text);
  const rects = [...range.getClientRects()];
  const box = range.startContainer.parentElement.closest(
    '.vlist-table-cell,.vlist-item,[data-annex],.vlist-group-header',
  );
  const view = viewportOf(list).getBoundingClientRect();
  for (const { left, right, top, bottom } of [rects[0], rects.at(-1)]) {
    for (const [x, y] of [
      [left + 2, top + 2],
      [right - 2, bottom - 2],
    ])
      expect(box.contains(document.elementFromPoint(x, y)), `${x},${y} in ${JSON.stringify(view)}`).to.equal(true);
  }
}
