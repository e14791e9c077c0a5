import type { Points } from '../../builder/extensions.js';
import { readingManyFields } from '../../values/field.js';
import { type TextOf, textOfFields, ownTextOf, textReaderOf } from '../../values/search-text.js';

/** Reads what a row shows, where the maker of the list knows that. It gets a table's columns. */
export type ShownText<T> = (columns: readonly string[] | undefined) => TextOf<T> | undefined;

/** The values that `itemTextOf` depends on. */
export function itemTextInputs<T>({ rows, view }: Points<T>, shown: ShownText<T> | undefined): unknown[] {
  return rows.item.text ? [rows.item.text] : [shown, view.hierarchy?.childrenField, ...(view.fields ?? [])];
}

/** The text by which items are searched: what `item.text` names, or else what rows show, or else all that they hold. */
export function itemTextOf<T>({ rows, view }: Points<T>, shown: ShownText<T> | undefined): TextOf<T> {
  const columns = view.fields?.length ? view.fields : undefined;
  if (rows.item.text) return readingManyFields(textReaderOf(rows.item.text));
  const children = view.hierarchy?.childrenField;
  return readingManyFields(shown?.(columns) ?? (columns ? textOfFields(columns) : (item) => ownTextOf(item, children)));
}
