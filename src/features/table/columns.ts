import type { TableColumn } from '../../builder/column.js';
import { checkLength } from '../../common/checks.js';
import { check } from '../../common/errors.js';
import { isNode } from '../../core/render/fill.js';
import { displayText, readField } from '../../values/field.js';
import type { GivenColumns, GivenTableConfig, ShownColumn } from './config.js';

export function checkColumns<T>(columns: GivenColumns<T>): void {
  check(Array.isArray(columns), 'withTable columns', columns, "an array such as [{ key: 'name' }]");
  const keys = new Set<string>();
  columns.forEach((column: TableColumn<T>, columnIndex) => {
    const field = `withTable columns[${columnIndex}]`;
    const isNew = typeof column?.key === 'string' && !keys.has(column.key);
    check(isNew, `${field}.key`, column?.key, 'a field name that no other column has');
    keys.add(column.key);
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

/** What a column with no `cell` shows of an item. May throw what a getter or a format throws. */
export function cellText<T>(column: ShownColumn<T>, item: T): string {
  const value = readField(item, column.key);
  return displayText(column.show ? column.show(value, item) : value);
}
