import { isLength } from '../common/numbers.js';
import { toArray } from '../common/to-array.js';

/** How one property of the element reads what it is given. */
export interface Setting {
  /** False for a property that has no attribute. */
  attribute?: false;
  reflect?: boolean;
  /** The value while it is not set. */
  initial?: unknown;
  /** The words that it takes. What else a setting allows is told in `capabilities/hints/allowed.ts`. */
  choices?: readonly string[];
  /** Returns `undefined` for a bad value. */
  parse(value: unknown): unknown;
}

const word = (value: unknown): unknown => (typeof value === 'string' ? value.trim().toLowerCase() : value);

function toLength(value: unknown): number | undefined {
  const number = typeof value === 'string' ? Number(/^\s*(\S+?)\s*(px)?\s*$/i.exec(value)?.[1]) : value;
  return isLength(number) ? number : undefined;
}

function toCount(value: unknown, least: number, most = Infinity): number | undefined {
  const number = toLength(value) ?? NaN;
  return Number.isInteger(number) && number >= least && number <= most ? number : undefined;
}

function toFlag(value: unknown): boolean {
  // Templates and server renderers write a false value out as a word.
  return word(value) !== 'false' && (value === '' || !!value);
}

/** Widths take the syntax of attributes. A column with a bad one is `undefined`. */
function toColumn(given: unknown): Record<string, unknown> | undefined {
  if (typeof given === 'string') return { key: given };
  let column = given as Record<string, unknown> | undefined;
  for (const name of ['width', 'preferredWidth', 'minWidth', 'maxWidth']) {
    const width = column?.[name];
    if (width === undefined || isLength(width)) continue;
    if (width !== null && toLength(width) === undefined) return undefined;
    column = { ...column, [name]: toLength(width) };
  }
  return column;
}

function toColumns(value: unknown): unknown {
  if (word(value) === 'auto') return 'auto';
  const columns = toArray(value)?.map(toColumn);
  if (!columns) return toCount(value, 1, 1000);
  const keys = new Set(columns.map((column) => column?.key).filter((key) => typeof key === 'string'));
  if (keys.size < columns.length) return undefined;
  // The array itself is kept where it can be, so that assigning it again changes nothing.
  return Array.isArray(value) && value.every((column, place) => column === columns[place]) ? value : columns;
}

function toPadding(value: unknown): unknown {
  const sides = (toArray(value) ?? (typeof value === 'string' ? value.trim().split(/[\s,]+/) : [value])).map(toLength);
  if (!sides.length || sides.length > 4 || sides.includes(undefined)) return undefined;
  return sides.length > 1 ? sides : sides[0];
}

const choice = (choices: string[], reflect = false): Setting => ({
  reflect,
  initial: choices[0],
  choices,
  parse: (value) => choices.find((each) => each === word(value)),
});
const flag = (reflect = false): Setting => ({ reflect, initial: false, parse: toFlag });
const text = (reflect = false): Setting => ({
  reflect,
  parse: (value) => (typeof value === 'object' && !(value instanceof URL) ? undefined : String(value)),
});
const size = (mayBeFunction = false): Setting => ({
  parse: (value) => (mayBeFunction && typeof value === 'function' ? value : toLength(value) || undefined),
});
const count: Setting = { parse: (value) => toCount(value, 1) };
const textOrFunction: Setting = {
  parse: (value) => (typeof value === 'function' || typeof value === 'string' ? value : undefined),
};
const property = (test: (value: Record<string, unknown>) => unknown): Setting => ({
  attribute: false,
  parse: (value) => (test(value as Record<string, unknown>) ? value : undefined),
});
const callback = property((value) => typeof value === 'function');
const object = property((value) => typeof value === 'object');
const content = property((value) => typeof value === 'function' || value.localName === 'template');

const SCROLLERS = choice(['self', 'page', 'parent']);

/** The properties whose value is simply what was last given, once it has been read. */
export const SETTINGS = {
  layout: choice(['list', 'grid', 'masonry', 'table'], true),
  orientation: choice(['vertical', 'horizontal'], true),
  overscan: { reflect: true, initial: 3, parse: (value) => toCount(value, 0) },
  itemHeight: size(true),
  itemWidth: size(true),
  estimatedHeight: size(),
  estimatedWidth: size(),
  columns: {
    initial: 'auto',
    parse: toColumns,
  },
  minColumnWidth: { ...size(), initial: 240 },
  gap: { initial: 0, parse: toLength },
  padding: { initial: 0, parse: toPadding },
  reverse: flag(),
  follow: flag(),
  wheel: choice(['native', 'any']),
  striped: {
    initial: false,
    parse: (value) =>
      /^(data|even|odd)$/.test(String(word(value)))
        ? word(value)
        : /^(|true|false|striped)$/.test(String(word(value)))
          ? toFlag(value)
          : undefined,
  },
  wrap: flag(),
  focusOnClick: flag(),
  interactive: flag(),
  selection: choice(['none', 'single', 'multiple']),
  name: text(true),
  required: flag(true),
  disabled: flag(true),
  pruneSelection: flag(),
  checkboxes: flag(),
  groupBy: textOrFunction,
  inlineHeaders: flag(),
  headerHeight: size(),
  sortable: flag(),
  sortBy: {
    parse: (value) => (typeof value === 'string' || Array.isArray(value) ? value : undefined),
  },
  filter: textOrFunction,
  filterFrom: text(true),
  itemText: textOrFunction,
  maxItems: count,
  scroller: {
    ...SCROLLERS,
    parse: (value) => ((value as Node).nodeType ? value : SCROLLERS.parse(value)),
  },
  scrollbar: choice(['custom', 'native', 'none']),
  src: text(),
  itemsPath: text(),
  delimiter: text(),
  headerLine: { parse: (value) => toCount(value, 0) },
  followLinks: flag(),
  totalPath: text(),
  nextPath: text(),
  itemKey: textOrFunction,
  pageSize: { ...count, initial: 50 },
  restoreKey: text(),
  recycle: flag(),
  template: content,
  placeholder: content,
  renderRow: callback,
  releaseRow: callback,
  adapter: property((value) => typeof value.read === 'function'),
  groups: property((value) => typeof value.getGroupForIndex === 'function'),
  features: property(Array.isArray),
  fetchOptions: property((value) => Object(value) === value),
  formats: object,
  config: object,
  words: object,
} satisfies Record<string, Setting>;

export function attributeOf(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}
