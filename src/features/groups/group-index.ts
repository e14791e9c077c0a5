import { lastWhere } from '../../common/numbers.js';
import { type DataChange, loadedIndexesOf, type Source } from '../../core/data/source.js';

/** Where each group starts. A group is a run of items with the same name. */
export class GroupIndex {
  starts: number[] = [];
  /** `undefined` stands for leading rows that have not loaded, and so have no group yet. */
  names: (string | undefined)[] = [];

  total = 0;

  countOf(section: number): number {
    return (this.starts[section + 1] ?? this.total) - (this.starts[section] ?? 0);
  }

  sectionOf(index: number): number {
    return lastWhere(this.starts.length, (section) => (this.starts[section] as number) <= index);
  }

  /** A section's number among the named ones. */
  groupIndexOf(section: number): number {
    return this.names[0] === undefined ? section - 1 : section;
  }

  /** Reads the groups again after a change, and returns the first index at which they differ from before. */
  update<T>(source: Source<T>, nameOf: (index: number) => string, { splice, splices, map }: DataChange): number {
    const { starts: oldStarts, names: oldNames } = this;
    const isSparse = source.loadedCount !== undefined;
    const starts: number[] = [];
    const names: (string | undefined)[] = [];
    const add = (index: number, name: string | undefined): void => {
      if (!starts.length && index > 0) add(0, undefined);
      if (starts.length && name === names.at(-1)) return;
      starts.push(index);
      names.push(name);
    };

    if (isSparse) {
      // Groups whose pages have left the cache are still there.
      const points = oldStarts
        .map((start, section): [number, string | undefined] => [map(start), oldNames[section]])
        .filter(([index, name]) => splices && index >= 0 && name !== undefined && !source.isLoaded(index));
      for (const index of loadedIndexesOf(source)) points.push([index, nameOf(index)]);
      for (const [index, name] of points.sort(([one], [other]) => one - other)) add(index, name);
      if (source.total && !starts.length) add(0, undefined);
    } else {
      // Only a view that keeps the names can tell that the groups between the splices stand, whatever their index.
      const first = splice?.index ?? 0;
      const changed = (source.groupAt && splices) ?? [{ index: first, removed: Infinity, added: source.total - first }];
      let from = 0;
      let shift = 0;
      const keepUpTo = (end: number): void => {
        for (let section = this.sectionOf(from); from < end && (oldStarts[section] as number) < end; section++)
          add(Math.max(from, oldStarts[section] as number) + shift, oldNames[section]);
      };
      for (const { index, removed, added } of changed) {
        keepUpTo(index);
        for (let at = index + shift; at < index + shift + added; at++) add(at, nameOf(at));
        from = index + removed;
        shift += added - removed;
      }
      keepUpTo(this.total);
    }
    this.starts = starts;
    this.names = names;
    this.total = source.total;

    const differing = starts.findIndex((start, section) => start !== oldStarts[section]);
    const section = differing < 0 ? starts.length : differing;
    return Math.min(starts[section] ?? Infinity, oldStarts[section] ?? Infinity);
  }
}
