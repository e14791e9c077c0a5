import { suggestion } from './suggestion.js';

function pathsIn(value: unknown, depth: number): string[] {
  if (!depth || typeof value !== 'object' || !value) return [];
  return Object.entries((value as HTMLElement).dataset ?? value).flatMap(([name, inner]) => [
    name,
    ...pathsIn(inner, depth - 1).map((path) => `${name}.${path}`),
  ]);
}

/**
 * Warns of a field that none of these items has.
 *
 * @param subject What names the field, with a verb, such as "the template shows".
 * @param searched How many of the items were looked at.
 */
export function warnOfField(subject: string, field: string, items: readonly unknown[], searched: number): void {
  const which = searched < items.length ? `none of the first ${searched} items has` : 'no item has';
  const hint = suggestion(field, pathsIn(items[0], field.split('.').length));
  console.warn(`v-list: ${subject} "${field}", but ${which} such a field.${hint}`);
}
