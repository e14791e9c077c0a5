import { readField } from '../../common/field.js';
import type { CompiledTemplate } from './compile.js';

/** How many items are searched for a field before it counts as missing. */
const SAMPLE_SIZE = 5000;

function editDistance(one: string, other: string): number {
  let row = Array.from({ length: other.length + 1 }, (_, place) => place);
  [...one].forEach((letter, line) => {
    const next = [line + 1];
    for (let place = 0; place < other.length; place++) {
      const substitution = (row[place] as number) + Number(letter !== other[place]);
      next.push(Math.min(substitution, (row[place + 1] as number) + 1, (next[place] as number) + 1));
    }
    row = next;
  });
  return row.at(-1) as number;
}

function pathsIn(value: unknown, depth: number): string[] {
  if (!depth || typeof value !== 'object' || !value) return [];
  return Object.entries(value).flatMap(([name, inner]) => [
    name,
    ...pathsIn(inner, depth - 1).map((path) => `${name}.${path}`),
  ]);
}

const checked = new WeakSet<CompiledTemplate>();

/** Warns, once for a template, of each field in it that no item has. That is nearly always a typing mistake. */
export function warnOfMissingFields(
  template: CompiledTemplate,
  total: number,
  itemAt: (index: number) => unknown,
): void {
  if (!total || checked.has(template)) return;
  checked.add(template);
  const count = Math.min(total, SAMPLE_SIZE);
  for (const field of new Set(template.fields)) {
    let index = 0;
    while (index < count && readField(itemAt(index), field) === undefined) index++;
    if (index < count) continue;
    const distance = (name: string): number => editDistance(name.toLowerCase(), field.toLowerCase());
    const [nearest] = pathsIn(itemAt(0), field.split('.').length).sort((one, other) => distance(one) - distance(other));
    const items = count < total ? `none of the first ${count} items has` : 'no item has';
    console.warn(
      `v-list: the template shows "${field}", but ${items} such a field.${nearest ? ` Did you mean "${nearest}"?` : ''}`,
    );
  }
}
