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
  return Object.entries((value as HTMLElement).dataset ?? value).flatMap(([name, inner]) => [
    name,
    ...pathsIn(inner, depth - 1).map((path) => `${name}.${path}`),
  ]);
}

/** The end of a message, which names the one of `names` that is most like `wrong`. */
export function suggestion(wrong: string, names: readonly string[]): string {
  const distance = (name: string): number => editDistance(name.toLowerCase(), wrong.toLowerCase());
  const [nearest] = [...names].sort((one, other) => distance(one) - distance(other));
  return nearest ? ` Did you mean "${nearest}"?` : '';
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
