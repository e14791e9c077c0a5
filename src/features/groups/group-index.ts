import { lastWhere } from '../../common/numbers.js';
import { type DataChange, loadedIndexesOf, type Source, type Splice } from '../../core/data/source.js';

type Runs = Pick<GroupIndex, 'starts' | 'names'>;

/** Where each group starts. A group is a run of items with the same name. */
export class GroupIndex {
  starts: number[] = [];
  /** `undefined` stands for leading rows that have not loaded, and so have no group yet. */
  names: (string | undefined)[] = [];

  total = 0;
  /** The last answer of `sectionOf`, which is tried first, so that a walk through the items searches once for each group. */
  #lastSection = 0;

  countOf(section: number): number {
    return (this.starts[section + 1] ?? this.total) - (this.starts[section] ?? 0);
  }

  sectionOf(index: number): number {
    const { starts } = this;
    const last = this.#lastSection;
    if (
      last >= 0 &&
      last < starts.length &&
      (starts[last] as number) <= index &&
      index < (starts[last + 1] ?? Infinity)
    )
      return last;
    return (this.#lastSection = lastWhere(starts.length, (section) => (starts[section] as number) <= index));
  }

  /** A section's number among the named ones. */
  groupIndexOf(section: number): number {
    return this.names[0] === undefined ? section - 1 : section;
  }

  /** Reads the groups again after a change, and returns the first index at which they differ from before. */
  update<T>(source: Source<T>, nameOf: (index: number) => string, change: DataChange): number {
    const { splice, splices } = change;
    const isSparse = source.loadedCount !== undefined;
    // Only a view that keeps the names can tell that the groups between the splices stand, whatever their index.
    const start = splice?.index ?? 0;
    const changed = (source.groupAt && splices) ?? [{ index: start, removed: Infinity, added: source.total - start }];
    // The groups that end before the first splice stay where they are in the arrays.
    const kept = isSparse ? 0 : Math.max(0, this.sectionOf((changed[0]?.index ?? 0) - 1));
    const old = { starts: this.starts.splice(kept), names: this.names.splice(kept) };
    if (isSparse) this.#readSparse(source, nameOf, change, old);
    else this.#readSpliced(source, nameOf, changed, old);
    this.total = source.total;

    let same = 0;
    const { starts, names } = this;
    while (
      same < old.starts.length &&
      starts[kept + same] === old.starts[same] &&
      names[kept + same] === old.names[same]
    )
      same++;
    return Math.min(starts[kept + same] ?? Infinity, old.starts[same] ?? Infinity);
  }

  /** Says that the item at `index` has this name. Indexes have to come in ascending order. */
  #add(index: number, name: string | undefined): void {
    const { starts, names } = this;
    if (!starts.length && index > 0) this.#add(0, undefined);
    if (starts.length && name === names[names.length - 1]) return;
    starts.push(index);
    names.push(name);
  }

  #readSparse<T>(source: Source<T>, nameOf: (index: number) => string, { splices, map }: DataChange, old: Runs): void {
    // Groups whose pages have left the cache are still there.
    const points = old.starts
      .map((start, section): [number, string | undefined] => [map(start), old.names[section]])
      .filter(([index, name]) => splices && index >= 0 && name !== undefined && !source.isLoaded(index));
    for (const index of loadedIndexesOf(source)) points.push([index, nameOf(index)]);
    for (const [index, name] of points.sort(([one], [other]) => one - other)) this.#add(index, name);
    if (source.total && !this.starts.length) this.#add(0, undefined);
  }

  /** Asks for the names of the items that the splices add, and takes all others from `old`. */
  #readSpliced<T>(source: Source<T>, nameOf: (index: number) => string, splices: readonly Splice[], old: Runs): void {
    let from = old.starts[0] ?? 0;
    let shift = 0;
    let section = 0;
    const keepUpTo = (end: number): void => {
      while (from < end) {
        while ((old.starts[section + 1] ?? Infinity) <= from) section++;
        this.#add(from + shift, old.names[section]);
        from = old.starts[section + 1] ?? end;
      }
    };
    for (const { index, removed, added } of splices) {
      keepUpTo(index);
      for (let at = index + shift; at < index + shift + added; at = source.groupEnd?.(at) ?? at + 1)
        this.#add(at, nameOf(at));
      from = index + removed;
      shift += added - removed;
    }
    keepUpTo(this.total);
  }
}
