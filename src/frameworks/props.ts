import type { VListEvents } from '../builder/events.js';
import type { NodeState } from '../builder/hierarchy.js';
import type { ItemId } from '../core/data/model.js';
import type { ElementProperties } from '../element/properties.js';
import type { ElementColumn } from '../features/table/definition.js';

/** What a component sets itself, or takes in its framework's terms. */
type Replaced = 'template' | 'renderRow' | 'releaseRow' | 'recycle' | 'placeholder' | 'detail' | 'columns';

/** A template writes a number as text. */
type Given<Value> = Value | (number extends Value ? `${number}` : never) | null | undefined;

type HandlerName<Name> = Name extends `${infer Subject}:${infer Verb}`
  ? `on${Capitalize<Subject>}${Capitalize<Verb>}`
  : `onList${Capitalize<Name & string>}`;

/** Where a cell's row is in a tree. Outside one, no field is set. */
export type CellState = { [Name in keyof NodeState]: NodeState[Name] | undefined };

/** A table's column, without its content. */
export type ColumnSettings<T> = Omit<ElementColumn<T>, 'cell' | 'header' | 'recycle'>;

/** The element's properties, and a handler for each of its events, which is given the event's `detail`. */
export type ListProps<T, Column> = {
  [Name in Exclude<keyof ElementProperties<T>, Replaced>]?: Given<ElementProperties<T>[Name]>;
} & {
  [Name in keyof VListEvents<T> as HandlerName<Name>]?: ((detail: VListEvents<T>[Name]) => void) | undefined;
} & {
  /** The items. */
  items?: readonly T[] | null | undefined;
  /** The number of columns of a grid or masonry, or the columns of a table. */
  columns?: Given<number | 'auto'> | readonly Column[];
  /** The ids of the selected items. */
  selected?: readonly ItemId[] | null | undefined;
  /** The ids of the items whose details are open. */
  openDetails?: readonly ItemId[] | null | undefined;
  /** The ids of the nodes of a tree that are open. */
  expanded?: readonly ItemId[] | null | undefined;
  /** The selected id, or `''`; with `selection="multiple"`, the ids. */
  value?: ItemId | readonly ItemId[] | null | undefined;
};

/** The content that goes into a slot. */
export type StatusName = 'loading' | 'empty' | 'error' | 'start' | 'end' | 'loadingMore';

/** A component's own props, and those of the framework's attributes whose names are left. */
export type WithAttributes<Own, Attributes> = Own & Omit<Attributes, keyof Own>;
