import { displayText, readField } from '../../values/field.js';

/** A field, or a function that gives an item's group. */
export type GroupBy = string | ((item: unknown) => unknown);

/** The `getGroupForIndex` that `group-by` stands for. The frameworks' components use it too. */
export function groupsBy(groupBy: GroupBy): (index: number, item: unknown) => string {
  return (_, item) => displayText(typeof groupBy === 'function' ? groupBy(item) : readField(item, groupBy));
}
