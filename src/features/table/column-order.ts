/** The order that the reader has put the columns in. It goes by key, so it outlasts other columns coming and going. */
export class ColumnOrder {
  /** Unset while the columns are in the order that they were given in. It may name some that are not there. */
  keys: readonly string[] | undefined;
  #given: readonly string[] = [];

  /** Takes note of the keys as the program gives them. If it has changed their order, that order wins. */
  follow(given: readonly string[]): void {
    const old = this.#given;
    const [before, now] = [new Set(old), new Set(given)];
    const stayed = old.filter((key) => now.has(key));
    if (given.filter((key) => before.has(key)).some((key, rank) => key !== stayed[rank])) this.keys = undefined;
    this.#given = given;
  }

  /** A column that the reader has never seen comes after the one that it was given after. */
  arranged(): readonly string[] {
    const { keys } = this;
    if (!keys) return this.#given;
    const known = new Set(keys);
    const runs = new Map<string | undefined, string[]>();
    let run: string[] = [];
    runs.set(undefined, run);
    for (const key of this.#given) {
      if (known.has(key)) runs.set(key, (run = []));
      run.push(key);
    }
    return [undefined, ...known].flatMap((key) => runs.get(key) ?? []);
  }

  /** Puts a column before or after another. */
  move(key: string, other: string, isAfter: boolean): void {
    const keys = this.arranged().filter((each) => each !== key);
    keys.splice(keys.indexOf(other) + Number(isAfter), 0, key);
    this.keys = keys;
  }
}
