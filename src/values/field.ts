/** Each name without what may differ in it. It is emptied when full, since data may use its ids as names. */
const looseNames = new Map<string, string>();

export function loosen(name: string): string {
  if (looseNames.size > 20_000) looseNames.clear();
  // The same letters can be composed in two ways, and editors and exports differ.
  if (!looseNames.has(name)) looseNames.set(name, name.normalize().toLowerCase().replace(/[\s_]/g, ''));
  return looseNames.get(name) as string;
}

/** Up to this many names that an item lacks are looked for one by one. */
const SEARCHES_BEFORE_TABLE = 3;

/** While `readingManyFields` runs: how many names were looked for, and then the names of objects by their loose form. */
let searches: number | undefined;
let tables: Map<object, Map<string, string>> | undefined;

/**
 * Wraps a function that reads many fields of an item, so that not each one which the item lacks costs a search of all
 * that it has. Nothing is kept from one call to the next, since items may change.
 */
export function readingManyFields<T, Result>(read: (item: T) => Result): (item: T) => Result {
  return (item) => {
    searches = 0;
    try {
      return read(item);
    } finally {
      searches = tables = undefined;
    }
  };
}

/** The first of an object's names that differs from `name` only in case, spaces or `_`. */
function twinOf(name: string, fields: object): string | undefined {
  const loose = loosen(name);
  // A callback, here or in `readField`, would have every call allocate a scope, and these run for every item.
  if (searches === undefined || searches++ < SEARCHES_BEFORE_TABLE) {
    for (const twin of Object.keys(fields)) if (loosen(twin) === loose) return twin;
    return undefined;
  }
  let table = (tables ??= new Map<object, Map<string, string>>()).get(fields);
  if (!table) {
    table = new Map();
    for (const twin of Object.keys(fields).reverse()) table.set(loosen(twin), twin);
    tables.set(fields, table);
  }
  return table.get(loose);
}

function ownField(value: unknown, name: string, isExact?: boolean): unknown {
  if (value === null || value === undefined) return undefined;
  const fields = Object(value) as Record<string, unknown>;
  if (Object.hasOwn(fields, name)) return fields[name];
  // A child as an item has its data attributes as fields.
  const data = (fields.nodeType && (value as HTMLElement).dataset) || fields;
  if (Object.hasOwn(data, name)) return (data as typeof fields)[name];
  // A getter of the item's class is data; what every object inherits, such as `constructor`, is not.
  if (name in fields) return name in Object.prototype || typeof fields[name] === 'function' ? undefined : fields[name];
  // The names of an array are its indexes, of which there may be millions.
  const twin = isExact || Array.isArray(data) ? undefined : twinOf(name, data);
  return twin === undefined ? undefined : (data as typeof fields)[twin];
}

/**
 * Reads `a.b.c`, or the item itself for `.`. A field whose own name has dots wins over the path. Unless `isExact`, a
 * name that the item lacks stands for one that differs only in case, spaces or `_`.
 */
export function readField(item: unknown, path: string, isExact?: boolean): unknown {
  if (path === '.') return item;
  const whole = ownField(item, path, isExact);
  if (whole !== undefined || !path.includes('.')) return whole;
  let value = item;
  for (const name of path.split('.')) value = ownField(value, name, isExact);
  return value;
}

/** A value as a reader should see it: nothing for null, and never `[object Object]`. */
export function displayText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (Array.isArray(value)) return value.map(displayText).join(', ');
  const isPlain =
    typeof value === 'object' &&
    value &&
    (value.toString === Object.prototype.toString || typeof value.toString !== 'function');
  try {
    return isPlain ? JSON.stringify(value) : String(value ?? '');
  } catch {
    // It refers to itself.
    return '…';
  }
}
