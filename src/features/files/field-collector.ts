/** Items with more names than this use data as names, which make no columns. */
const NAME_LIMIT = 1000;

/** Finds the fields of a file that has no header. A sample would miss one that few of its items have. */
export class FieldCollector {
  readonly #names = new Set<string>();
  /** The name that was last met at each position. Most items repeat those, which spares a look-up. */
  readonly #latest: string[] = [];

  /** Returns all the names so far. */
  add(items: readonly unknown[]): string[] {
    const latest = this.#latest;
    for (let index = 0; index < items.length && this.#names.size < NAME_LIMIT; index++) {
      const item = items[index];
      if (typeof item !== 'object' || Array.isArray(item)) continue;
      let position = 0;
      for (const name in item) {
        if (name !== latest[position]) this.#names.add((latest[position] = name));
        position++;
      }
    }
    return [...this.#names];
  }
}
