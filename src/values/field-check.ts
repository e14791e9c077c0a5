import type { warnOfField } from '../common/hints.js';
import { lookUp } from './patterns.js';

/** How many items are searched for a field before it counts as missing. */
const SAMPLE_SIZE = 5000;

export interface Checked {
  readonly list: { readonly allItems: readonly unknown[] } | undefined;
  /** `undefined` while the code for it is on its way, after which the check has to be made again. */
  getWarner(): typeof warnOfField | undefined;
}

const checked = new WeakSet<object>();

/** Warns, once for an `owner`, of each field that no item has. That is nearly always a typing mistake. */
export function warnOfMissingFields(owner: object, subject: string, fields: readonly string[], host: Checked): void {
  const items = checked.has(owner) ? undefined : host.list?.allItems;
  if (!items?.length) return;
  const searched = Math.min(items.length, SAMPLE_SIZE);
  for (const field of new Set(fields)) {
    let index = 0;
    while (index < searched && lookUp(field, { value: items[index], index }) === undefined) index++;
    if (index < searched) continue;
    const warn = host.getWarner();
    if (!warn) return;
    warn(subject, field.replace(/\s*\|.*/, ''), items, searched);
  }
  checked.add(owner);
}
