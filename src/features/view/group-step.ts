import type { GroupRule, ViewStep } from '../../builder/arrangement.js';
import type { Source, Splice } from '../../core/data/source.js';
import { addedBy, renumbers, splicedNumbers } from '../../core/data/splices.js';

/** How many edges between groups are asked again to see whether the groups depend on the index. */
const PROBES = 3;
/** Names that no item has any more are kept, until there are this many more names than twice the items. */
const SPARE_NAMES = 1000;

/** Keeps the name of each item's group, for hidden items too. Each name has a code, since numbers compare faster. */
export class GroupStep<T> implements ViewStep<T> {
  edition: object | undefined;
  readonly gathers: boolean;
  /** By source index, the code of the item's group. */
  codes = new Int32Array();
  /** By code. */
  names: string[] = [];
  /** Whether the last edit had all items named anew. */
  isRenewed = false;
  #given!: Source<T>;
  readonly #codesByName = new Map<string, number>();
  readonly #nameOf: GroupRule<T>['nameOf'];

  constructor({ nameOf, gathers }: GroupRule<T>) {
    this.#nameOf = nameOf;
    this.gathers = gathers;
  }

  nameAt(sourceIndex: number): string | undefined {
    return this.names[this.codes[sourceIndex] ?? -1];
  }

  start(given: Source<T>): void {
    this.#given = given;
    this.#codesByName.clear();
    this.names = [];
    const codes = (this.codes = new Int32Array(given.total));
    for (let sourceIndex = 0; sourceIndex < codes.length; sourceIndex++) codes[sourceIndex] = this.#ask(sourceIndex);
  }

  follow(splices: readonly Splice[]): void {
    const isRenumbered = renumbers(splices, this.codes.length);
    this.codes = splicedNumbers(this.codes, splices, this.#ask);
    this.isRenewed =
      this.names.length > this.codes.length * 2 + SPARE_NAMES || (isRenumbered && this.#dependsOnIndex(splices));
    if (this.isRenewed) this.start(this.#given);
  }

  /** Asks for the name of an item's group, and gives its code. */
  readonly #ask = (sourceIndex: number): number => {
    const name = this.#nameOf(this.#given, sourceIndex);
    let code = this.#codesByName.get(name);
    if (code === undefined) {
      code = this.names.push(name) - 1;
      this.#codesByName.set(name, code);
    }
    return code;
  };

  /**
   * Groups may go by the index, as with one group for every ten items. Then an item that has moved to another index
   * may be in another group, which shows first at the edges between groups. So a few of those are asked again.
   */
  #dependsOnIndex(splices: readonly Splice[]): boolean {
    const { codes } = this;
    const probes = [codes.length - 1];
    const from = addedBy(splices.slice(0, 1)).at(-1) ?? (splices[0] as Splice).index - 1;
    for (let sourceIndex = from + 1; sourceIndex < codes.length && probes.length <= PROBES * 2; sourceIndex++)
      if (sourceIndex && codes[sourceIndex] !== codes[sourceIndex - 1]) probes.push(sourceIndex - 1, sourceIndex);
    return probes.some((sourceIndex) => sourceIndex >= 0 && this.#ask(sourceIndex) !== codes[sourceIndex]);
  }
}
