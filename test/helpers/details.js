import { expect } from '@open-wc/testing';
import { allIn, rowById, viewOf } from './view.js';

export const detailOf = (list, id) => allIn(list, `.vlist-detail[data-id="${id}"]`)[0];
export const toggleOf = (list, id) => rowById(list, id).querySelector('[data-toggle=detail]');
export const drawnDetails = (list) => allIn(list, '.vlist-detail').map((detail) => detail.dataset.id);

/** A detail whose height follows from its item. */
export const about = (item) => `<div style="height:${item.size + 50}px">About ${item.name}</div>`;

/** Each drawn row of the ids has its detail right under it, no other has one, and nothing in the view overlaps or gapes. */
export function expectDetails(list, ids) {
  const view = viewOf(list);
  const parts = allIn(list, '.vlist-item, .vlist-detail, .vlist-group-header');
  const rowIds = allIn(list, '.vlist-item:not(.vlist-item--placeholder)').map((row) => row.dataset.id);
  expect(drawnDetails(list), 'the details that are drawn').to.eql(rowIds.filter((id) => ids.map(String).includes(id)));
  parts.forEach((part, position) => {
    const before = parts[position - 1];
    if (part.matches('.vlist-detail')) expect(before.dataset.id, 'the row before a detail').to.equal(part.dataset.id);
    if (!before || [before, part].some((each) => each.matches('.vlist-group-header'))) return;
    const [{ start }, { end }] = [view.placeOf(part), view.placeOf(before)];
    if (start < view.size && end > 0) expect(start, `the start of ${part.textContent}`).to.be.closeTo(end, 1);
  });
}
