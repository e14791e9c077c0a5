import { FIELD_ORDER } from '../values/field-order.js';
import { holdersOf, isObject } from './plain-items.js';

/** What answers call the list of their columns. */
const COLUMNS = /^(columns|cols|column_?names|column_?headers|fields|headers?|meta)$/i;

function nameOf(column: unknown): unknown {
  return isObject(column) ? (column.name ?? column.key ?? column.field ?? column.id ?? column.label) : column;
}

/** The names of the columns, if `rows` are arrays and `holder` lists a name for each of their values. */
function columnsIn(holder: Record<string, unknown> | undefined, rows: unknown[]): string[] | undefined {
  for (const [field, columns] of Object.entries(holder ?? {})) {
    if (!COLUMNS.test(field) || !Array.isArray(columns) || columns === rows || !columns.length) continue;
    const names = columns.map(nameOf);
    const fits = rows.every((row) => Array.isArray(row) && row.length <= names.length);
    if (fits && names.every((name) => typeof name === 'string')) return names;
  }
  return undefined;
}

/** A query may give two columns the same name. The second becomes `name 2`, as in a CSV file. */
function distinct(names: string[]): string[] {
  const taken = new Set<string>();
  const counts = new Map<string, number>();
  for (const name of names) {
    let free = name;
    while (taken.has(free)) {
      const count = (counts.get(name) ?? 1) + 1;
      counts.set(name, count);
      free = `${name} ${count}`;
    }
    taken.add(free);
  }
  return [...taken];
}

/** What the rows of one answer inherit: templates that read a row as an array, by `{{0}}` or `[id, name]`, still can. */
function rowPrototype(names: string[]): object {
  const prototype = Object.defineProperties(
    {},
    {
      [FIELD_ORDER]: { value: names },
      [Symbol.iterator]: {
        value(this: Record<string, unknown>): Iterator<unknown> {
          return names.map((name) => this[name]).values();
        },
      },
    },
  );
  const taken = new Set(names);
  names.forEach((name, columnIndex) => {
    if (taken.has(`${columnIndex}`)) return;
    Object.defineProperty(prototype, columnIndex, {
      get(this: Record<string, unknown>): unknown {
        return this[name];
      },
    });
  });
  return prototype;
}

/** Whether `rows`, an array inside `data`, are arrays with the names of their columns beside them. */
export function hasColumns(data: unknown, rows: unknown[]): boolean {
  return !!columnsIn(holdersOf(data, (array) => array === rows)[0], rows);
}

/** Makes objects of rows that are arrays with the names of their columns beside them. Other items stay as they are. */
export function withNamedRows(data: unknown, items: unknown[]): unknown[] {
  const columns = Array.isArray(items[0]) && columnsIn(holdersOf(data, (array) => array === items)[0], items);
  if (!columns) return items;
  const names = distinct(columns);
  const prototype = rowPrototype(names);
  return (items as unknown[][]).map((row) => {
    const fields = Object.fromEntries(row.map((value, columnIndex) => [names[columnIndex] as string, value]));
    return Object.setPrototypeOf(fields, prototype) as unknown;
  });
}
