import { expect } from '@open-wc/testing';

/** Each function here takes a builder's list or the element. */
export const viewportOf = (list) => (list.shadowRoot ?? list.element).querySelector('.vlist-viewport');
export const allIn = (list, selector) => [...(list.element ?? list).querySelectorAll(selector)];
export const rowsOf = (list) => allIn(list, '.vlist-item');
export const rowAt = (list, index) => allIn(list, `.vlist-item[data-index="${index}"]`)[0];
export const rowById = (list, id) => allIn(list, `.vlist-item[data-id="${id}"]`)[0];
export const indexesOf = (list) => rowsOf(list).map((row) => Number(row.dataset.index));
export const textsOf = (list, selector = '.vlist-item') => allIn(list, selector).map((node) => node.textContent.trim());
export const isLoaded = (list) => rowsOf(list).length > 0 && !allIn(list, '.vlist-item--placeholder').length;

/** The view, and a function that gives any element's place in it, along and across the scroll axis. */
export function viewOf(list) {
  const viewport = viewportOf(list);
  const style = getComputedStyle(viewport);
  const isHorizontal = style.flexDirection === 'row';
  const isLeftward = style.direction === 'rtl';
  const own = viewport.getBoundingClientRect();
  const scale = own.width / viewport.offsetWidth;
  const page = viewport.ownerDocument.documentElement;
  const pane = (list.element ?? list).closest('[data-pane]');
  const outer = pane?.getBoundingClientRect() ?? {
    top: 0,
    left: 0,
    right: page.clientWidth,
    bottom: page.clientHeight,
  };
  const box = style.overflowY === 'visible' ? outer : own;
  const header = viewport.querySelector('.vlist-table-header')?.offsetHeight ?? 0;
  const placeOf = (element) => {
    const { top, left, right, width, height } = element.getBoundingClientRect();
    const [down, along] = [
      (top - box.top) / scale - header,
      (isLeftward ? box.right - right : left - box.left) / scale,
    ];
    const [start, size, cross] = isHorizontal ? [along, width / scale, down] : [down, height / scale, along];
    return { start, size, end: start + size, cross: Math.round(cross) };
  };
  const scroller = box === own ? viewport : (pane ?? page);
  return { size: (isHorizontal ? scroller.clientWidth : scroller.clientHeight) - header, placeOf };
}

export const placeOf = (list, index) => viewOf(list).placeOf(rowAt(list, index));

/** The visible rows, each with its id, index and place. */
export function visibleRows(list) {
  const view = viewOf(list);
  return rowsOf(list)
    .map((row) => ({ id: row.dataset.id, index: Number(row.dataset.index), ...view.placeOf(row) }))
    .filter(({ start, end }) => end > 0.5 && start < view.size - 0.5);
}

export function expectAligned(list, index, align = 'start', inset = 0) {
  const { size, placeOf: placeOfRow } = viewOf(list);
  const { start, end: ownEnd } = placeOf(list, index);
  // In a measured grid it is the whole row that is aligned, which is as tall as its tallest cell.
  const beside =
    list.layout === 'grid'
      ? rowsOf(list)
          .map(placeOfRow)
          .filter((cell) => Math.abs(cell.start - start) < 0.5)
      : [];
  const end = Math.max(ownEnd, ...beside.map((cell) => cell.end));
  const error = { start: start - inset, end: end - size, center: (start + end - size - inset) / 2 }[align];
  expect(error, `row ${index} at the ${align}`).to.be.closeTo(0, 1);
}

/** Returns a check that the given rows are where they are now, or `moved` pixels nearer the start. */
export function hold(list, rows = visibleRows(list)) {
  expect(rows, 'rows to hold').to.not.eql([]);
  return (moved = 0) => {
    const view = viewOf(list);
    for (const { id, start, end } of rows) {
      if (end - moved < 1 || start - moved > view.size - 1) continue;
      expect(!!rowById(list, id), `item ${id} is drawn`).to.equal(true);
      expect(view.placeOf(rowById(list, id)).start, `the place of item ${id}`).to.be.closeTo(start - moved, 1);
    }
  };
}

export const holdTop = (list) => hold(list, visibleRows(list).slice(0, 1));

/**
 * What must be true of every list in every frame: each row shows its own item and its true position, in order and
 * in bounded number; nothing overlaps; and the view is covered.
 *
 * @param slack The longest stretch of a lane that may be empty: a gap, or the rest of a grid cell.
 */
export function expectSound(list, { slack = list.layout === 'grid' ? 74 : 1, limit = 150, text = true } = {}) {
  const rows = rowsOf(list);
  const indexes = indexesOf(list);
  expect(indexes, 'DOM order').to.eql([...new Set(indexes)].sort((one, other) => one - other));
  expect(rows.length, 'rows in the DOM').to.be.within(Math.min(1, list.total), limit);
  rows.forEach((row, place) => {
    const index = indexes[place];
    const item = list.getItemAt(index);
    expect(row.classList.contains('vlist-item--placeholder'), `row ${index} is a placeholder`).to.equal(!item);
    if (item && text) expect(row.textContent, `the text of row ${index}`).to.include(item.name);
    if (item?.id !== undefined) expect(row.dataset.id).to.equal(`${item.id}`);
    // A table counts its header too.
    const firstRowIndex = viewportOf(list).querySelector('.vlist-table-header') ? 2 : 1;
    if (row.role === 'row') return expect(row.ariaRowIndex).to.equal(`${index + firstRowIndex}`);
    if (row.role === 'treeitem') {
      const siblings = list.getChildren(list.getParent(item.id)?.id ?? null);
      return expect(`${row.ariaPosInSet}/${row.ariaSetSize}`).to.equal(
        `${siblings.indexOf(item) + 1}/${siblings.length}`,
      );
    }
    expect(row.ariaPosInSet).to.equal(`${index + 1}`);
    expect(row.ariaSetSize).to.be.oneOf([`${list.total}`, '-1']);
  });
  if (!rows.length) return;

  const view = viewOf(list);
  const places = rows.map((row, place) => ({ index: indexes[place], ...view.placeOf(row) }));
  for (const cross of new Set(places.map((place) => place.cross))) {
    const lane = places.filter((place) => place.cross === cross && place.end > 0 && place.start < view.size);
    lane
      .slice(1)
      .forEach(({ start, index }, before) =>
        expect(start, `row ${index} overlaps`).to.be.at.least(lane[before].end - 1),
      );
  }

  const headers = allIn(list, '.vlist-group-header').map(view.placeOf);
  const lanes = headers.length ? [places] : [...Map.groupBy(places, (place) => place.cross).values()];
  const isNear = (index) => lanes.length > 1 && Math.abs(indexes.at(-1) - index) < 2;
  for (const lane of lanes) {
    const boxes = [...lane, ...headers, ...allIn(list, '.vlist-detail-row').map(view.placeOf)].sort(
      (one, other) => one.start - other.start,
    );
    const from = indexes[0] === 0 ? Math.max(0, Math.min(...[...places, ...headers].map((box) => box.start))) : 0;
    const isAtEnd = indexes.at(-1) === list.total - 1 || isNear(list.total - 1);
    const to = isAtEnd ? Math.min(view.size, Math.max(...lane.map((box) => box.end))) : view.size;
    let covered = from;
    for (const { start, end } of boxes) if (start <= covered + slack) covered = Math.max(covered, end);
    expect(covered + slack, 'the view is covered up to').to.be.at.least(to);
  }
}
