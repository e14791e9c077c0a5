import type { ItemId, VListItem } from '../../core/data/model.js';

/** Pixels, where no CSS property says otherwise. */
export const INDENT = 20;
export const TOGGLE_SIZE = 24;
export const TOGGLE_WIDTH = `var(--vlist-tree-toggle-size, ${TOGGLE_SIZE}px)`;

export type LoadChildren<T> = (item: T, options: { signal: AbortSignal }) => PromiseLike<readonly T[]> | readonly T[];

export type TreeWords = Partial<
  Record<'expand' | 'collapse' | 'loading' | 'childrenFailed' | 'retry', string | undefined>
>;

export interface TreeConfig<T = VListItem> {
  /** For nested data: the field that holds an item's children, or a function that gives them. */
  children?: string | ((item: T) => readonly T[] | null | undefined) | undefined;
  /** For flat data: the field that holds the id of an item's parent, or a function that gives it. */
  parent?: string | ((item: T) => ItemId | null | undefined) | undefined;
  /** Says that an item has children though the data holds none: a field, or a function. */
  hasChildren?: string | ((item: T) => unknown) | undefined;
  /** Fetches those children when their branch is first opened. */
  loadChildren?: LoadChildren<T> | undefined;
  /** The ids of the nodes that are open at first. */
  expanded?: readonly ItemId[] | undefined;
  /** How many levels are open at first. With 1, the roots show their children. */
  expandDepth?: number | undefined;
  /** Pixels for each level. The default is the CSS property `--vlist-tree-indent`, or else 20. */
  indent?: number | undefined;
  /** Keeps the ancestors of the first row in view. */
  stickyAncestors?: boolean | undefined;
  words?: TreeWords | undefined;
}
