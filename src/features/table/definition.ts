import type { TableColumn } from '../../builder/column.js';
import { toArray } from '../../common/checks.js';
import { isLength } from '../../common/numbers.js';
import type { ElementContent } from '../../contract/content.js';
import type { FeatureDefinition } from '../../contract/definition.js';
import { flag, type PropertiesOf, type Setting, toCount, toLength, toWord } from '../../contract/settings.js';
import type { CheckboxesProperties } from '../checkboxes/definition.js';
import type { ItemState } from '../../core/render/item-config.js';
import type { GroupsProperties } from '../groups/definition.js';
import type { TableConfig } from './config.js';

export interface ElementColumn<T> extends Omit<TableColumn<T>, 'cell' | 'header'> {
  /** A format such as `currency:USD`, or a function that returns text. A `cell` wins over it. */
  format?: string | ((value: unknown, item: T) => string) | undefined;
  header?: ((column: TableColumn<T>) => ElementContent) | undefined;
  cell?: ((item: T, column: TableColumn<T>, index: number, state?: ItemState) => ElementContent) | undefined;
}

/** A table's columns, or the number of those of a grid or masonry. */
type Columns = number | 'auto' | readonly ElementColumn<unknown>[];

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

function toColumns(given: unknown): Columns | undefined {
  if (toWord(given) === 'auto') return 'auto';
  const parsed = toArray(given)?.map(toColumn);
  if (!parsed) return toCount(given, 1, 1000);
  if (parsed.some((column) => typeof column?.key !== 'string')) return undefined;
  // The array itself is kept where it can be, so that assigning it again changes nothing.
  const isAsGiven = Array.isArray(given) && given.every((column, columnIndex) => column === parsed[columnIndex]);
  return (isAsGiven ? given : parsed) as Columns;
}

const columns: Setting<Columns> = {
  initial: 'auto',
  allowed:
    'auto, a whole number from 1 to 1000, or an array of columns that each have a key of their own, and widths in pixels',
  parse: toColumns,
};

const settings = {
  columns,
  sortable: flag,
  movableColumns: flag,
};

export type TableProperties = PropertiesOf<typeof settings, { table: Partial<TableConfig<unknown>> | undefined }> &
  Pick<GroupsProperties, 'headerHeight'> &
  Pick<CheckboxesProperties, 'checkboxes'>;

export default {
  name: 'table',
  phase: 'layout',
  settings,
  configFields: ['table'],
  events: ['column:sort', 'column:resize', 'column:move', 'column:click'],
  isNeeded: ({ options }) => options.layout === 'table',
} satisfies FeatureDefinition<TableProperties>;
