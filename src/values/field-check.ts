import type { Warn } from '../common/errors.js';
import { suggestion } from '../common/suggestion.js';
import { lookUp } from './patterns.js';

/** How many items are searched for a field before it counts as missing. */
const SAMPLE_SIZE = 5000;

function pathsIn(value: unknown, depth: number): string[] {
  if (!depth || typeof value !== 'object' || !value) return [];
  return Object.entries((value as HTMLElement).dataset ?? value).flatMap(([name, inner]) => [
    name,
    ...pathsIn(inner, depth - 1).map((path) => `${name}.${path}`),
  ]);
}

/**
 * @param subject What names the field, with a verb, such as "the template shows".
 * @param searched How many of the items were looked at.
 */
export function missingFieldMessage(
  subject: string,
  field: string,
  items: readonly unknown[],
  searched: number,
): string {
  const which = searched < items.length ? `none of the first ${searched} items has` : 'no item has';
  return `${subject} "${field}", but ${which} such a field.${suggestion(field, pathsIn(items[0], field.split('.').length))}`;
}

interface NamedFields {
  /** What the check is made once for. */
  owner: object;
  /** What names the fields, with a verb, such as "the template shows". */
  subject: string;
  fields: readonly string[];
  setting?: string;
}

/** What is needed of the element. */
interface Checked {
  list: { readonly allItems: readonly unknown[] } | undefined;
  data: { readonly isArriving: boolean };
  warn: Warn;
}

const checked = new WeakSet<object>();

/** Warns of each field that no item has. That is nearly always a typing mistake. */
export function warnOfMissingFields(
  { list, data, warn }: Checked,
  { owner, subject, fields, setting }: NamedFields,
): void {
  const items = checked.has(owner) || data.isArriving ? undefined : list?.allItems;
  if (!items?.length) return;
  checked.add(owner);
  const searched = Math.min(items.length, SAMPLE_SIZE);
  for (const field of new Set(fields)) {
    let index = 0;
    while (index < searched && lookUp(field, { value: items[index], index }) === undefined) index++;
    if (index === searched) warn(missingFieldMessage(subject, field.replace(/\s*\|.*/, ''), items, searched), setting);
  }
}
