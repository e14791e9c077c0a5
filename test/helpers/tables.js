import { expect } from '@open-wc/testing';
import { withTable } from 'v-list';
import { build, container } from './lists.js';
import { rowAt, rowsOf, viewportOf } from './view.js';

export const headerOf = (list) => viewportOf(list).querySelector('.vlist-table-header');
export const footerOf = (list) => viewportOf(list).querySelector('.vlist-table-footer');
export const cellsIn = (row) => [...row.querySelectorAll(':scope > [data-key]')];
export const keysIn = (row) => cellsIn(row).map((cell) => cell.dataset.key);
export const cellIn = (row, key) => cellsIn(row).find((cell) => cell.dataset.key === key);
export const cellAt = (list, index, key) => cellIn(rowAt(list, index), key);
export const headerCell = (list, key) => cellIn(headerOf(list), key);

/** Columns `c0`, `c1` and so on, of uneven widths. `more` gives further fields by index. */
export const wideColumns = (count, more = {}) =>
  Array.from({ length: count }, (_, index) => ({ key: `c${index}`, width: 80 + (index % 3) * 20, ...more[index] }));

/** Items that have a value such as `7:c12` for every column. */
export const wideItems = (count) =>
  Array.from(
    { length: count },
    (_, id) =>
      new Proxy(
        { id },
        {
          has: (item, name) => /^c\d+$/.test(name) || name in item,
          get: (item, name) => (/^c\d+$/.test(String(name)) ? `${id}:${name}` : item[name]),
        },
      ),
  );

/** A builder's table of 2,000 such items, in a box of 600 by 400 pixels. */
export const wideTable = (options, { direction = 'ltr', ...config } = {}, ...features) =>
  build(
    {
      container: config.container ?? container(`width:600px;height:400px;direction:${direction}`),
      items: wideItems(2000),
      scroll: { scrollbar: 'none' },
      ...config,
    },
    withTable({ columns: wideColumns(500), ...options }),
    ...features,
  );

/** Whether the middle and both sides of a cell can be seen. */
export function isUncovered(cell) {
  const { left, right, top, height } = cell.getBoundingClientRect();
  return [left + 2, (left + right) / 2, right - 2].every((x) =>
    cell.contains(cell.getRootNode().elementFromPoint(x, top + height / 2)),
  );
}

/** The header, the rows and the footer have the same columns in the same places, and these cover the view. */
export function expectInLine(list, view = viewportOf(list).getBoundingClientRect()) {
  const pictureOf = (row) =>
    cellsIn(row).map((cell) => {
      const { left, right } = cell.getBoundingClientRect();
      return [cell.dataset.key, cell.ariaColIndex, Math.round(left), Math.round(right)];
    });
  const picture = pictureOf(headerOf(list));
  for (const row of [...rowsOf(list), footerOf(list) ?? []].flat()) expect(pictureOf(row)).to.eql(picture);
  let covered = view.left;
  for (const [, , left, right] of picture.sort((one, other) => one[2] - other[2]))
    if (left <= covered + 1) covered = Math.max(covered, right);
  expect(covered + 1, 'the view is covered up to').to.be.at.least(view.right);
}
