/** A pool is given up after this many different values, if hardly any has come again. */
const TRIAL_SIZE = 2048;
const GREATEST_SIZE = 32_768;
/** V8 keeps a part of a text that is at least this long as a pointer into the whole. */
const SHORTEST_SLICE = 13;

/** A text of its own, which does not keep the file's text in memory. Joining makes one, where + and slice do not. */
function detached(cell: string): string {
  return cell.length < SHORTEST_SLICE ? cell : [cell[0], cell.slice(1)].join('');
}

/** Has the equal values of one column share their memory, as `JSON.parse` does for short ones. */
export class ValuePool {
  #values: Map<string, string> | undefined = new Map();
  #hits = 0;
  #latest = '';

  share(cell: string): string {
    if (cell === this.#latest) return this.#latest;
    const values = this.#values;
    const known = values?.get(cell);
    this.#latest = known ?? detached(cell);
    if (known) this.#hits++;
    else if (values && values.size < GREATEST_SIZE) {
      values.set(this.#latest, this.#latest);
      if (values.size === TRIAL_SIZE && this.#hits < TRIAL_SIZE / 8) this.#values = undefined;
    }
    return this.#latest;
  }
}
