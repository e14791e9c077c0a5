import { displayText, readField } from './field.js';

/** A value of a field, as the text that a control has for it, with the number of its items. */
export interface FacetValue {
  value: string;
  count: number;
}

/** The text by which a control names a value, or an entry of an array. */
export function textOfEntry(entry: unknown): string {
  return displayText(entry).trim();
}

/** An item whose field cannot be read has no value there. Whoever draws or filters the item reports it. */
export function valueIn(item: unknown, field: string): unknown {
  try {
    return readField(item, field);
  } catch {
    return undefined;
  }
}

/**
 * What `getFacet` answers while the code of the facets has not come. A list with a named control has that code, so
 * there are no other choices to count for.
 */
export function facetOfShown(all: readonly unknown[], shown: readonly unknown[], field: string): FacetValue[] {
  const textsIn = (item: unknown): Set<string> => new Set([valueIn(item, field)].flat().map(textOfEntry));
  const counts = new Map<string, number>();
  for (const item of all) for (const text of textsIn(item)) counts.set(text, 0);
  for (const item of shown) for (const text of textsIn(item)) counts.set(text, (counts.get(text) ?? 0) + 1);
  counts.delete('');
  const { compare } = new Intl.Collator(undefined, { numeric: true });
  return [...counts]
    .sort(([one], [other]) => Number(one) - Number(other) || compare(one, other))
    .map(([value, count]) => ({ value, count }));
}
