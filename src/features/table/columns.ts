import type { TableColumn } from '../../builder/column.js';
import { checkLength } from '../../common/checks.js';
import { check } from '../../common/errors.js';
import { clamp } from '../../common/numbers.js';
import { setStyle } from '../../core/render/dom.js';
import { isNode } from '../../core/render/fill.js';
import type { GivenColumns, GivenTableConfig } from './config.js';

export function checkColumns<T>(columns: GivenColumns<T>): void {
  check(Array.isArray(columns), 'withTable columns', columns, "an array such as [{ key: 'name' }]");
  columns.forEach((column: TableColumn<T>, columnIndex) => {
    const field = `withTable columns[${columnIndex}]`;
    const isNew =
      typeof column?.key === 'string' &&
      columns.findIndex((other: TableColumn<T>) => other.key === column.key) === columnIndex;
    check(isNew, `${field}.key`, column?.key, 'a field name that no other column has');
    for (const name of ['width', 'preferredWidth', 'minWidth', 'maxWidth'] as const)
      checkLength(`${field}.${name}`, column[name]);
  });
}

/** The column with what the table's config says of it. It is the same object where that is nothing. */
export function completed<T>(
  given: GivenColumns<T>[number],
  { minColumnWidth: minWidth, maxColumnWidth: maxWidth }: GivenTableConfig<T>,
): TableColumn<T> {
  const { label } = given;
  const column = isNode(label)
    ? { header: () => label, ...given, label: label.textContent }
    : (given as TableColumn<T>);
  return (minWidth ?? maxWidth) === undefined ? column : { minWidth, maxWidth, ...column };
}

export function boundsOf<T>({ minWidth, maxWidth = Infinity }: TableColumn<T>): [number, number] {
  return [minWidth ?? Math.min(50, maxWidth), maxWidth];
}

/** Each column's width. Those with none of their own share what is left of `space`, within their bounds. */
export function widthsOf<T>(
  columns: readonly TableColumn<T>[],
  resized: ReadonlyMap<string, number>,
  space: number,
): number[] {
  const at = (share: number): number[] =>
    columns.map((column) =>
      clamp(
        resized.get(column.key) ?? column.width ?? Math.max(share, column.preferredWidth ?? 0),
        ...boundsOf(column),
      ),
    );
  let [low, high] = [0, space];
  // The sum grows with the share, so halving finds the one that fills the space.
  while (high - low > 1e-4) {
    const middle = (low + high) / 2;
    if (at(middle).reduce((sum, width) => sum + width, 0) > space) high = middle;
    else low = middle;
  }
  return at(Math.round(low * 1000) / 1000);
}

/** Widths and pin offsets are custom properties of the viewport, so resizing a column writes to no row. */
export const COLUMNS_PROPERTY = '--vlist-table-columns';
export const pinProperty = (columnIndex: number): string => `--vlist-table-pin-${columnIndex}`;

export function styleRow(row: HTMLElement): void {
  setStyle(row, { display: 'grid', gridTemplateColumns: `var(${COLUMNS_PROPERTY})` });
}

export function styleCell<T>(
  cell: HTMLElement,
  { align, pin }: TableColumn<T>,
  columnIndex: number,
  className: string,
): void {
  cell.className = pin ? `${className} ${className}--pinned` : className;
  setStyle(cell, {
    minWidth: 0,
    textAlign: align ?? '',
    position: pin ? 'sticky' : '',
    insetInlineStart: pin ? `var(${pinProperty(columnIndex)})` : '',
    zIndex: pin ? 1 : '',
  });
}
