import { lastWhere } from '../../common/numbers.js';
import type { DataChange, Source } from '../../data/source.js';

/** Where each group starts. A group is a run of items with the same name. */
export class GroupIndex {
  starts: number[] = [];
  /** `undefined` stands for leading rows that have not loaded, and so have no group yet. */
  names: (string | undefined)[] = [];

  sectionOf(index: number): number {
    return lastWhere(this.starts.length, (section) => (this.starts[section] as number) <= index);
  }

  /** A section's number among the named ones. */
  groupIndexOf(section: number): number {
    return this.names[0] === undefined ? section - 1 : section;
  }

  /** Reads the groups again after a change, and returns the first index at which they differ from before. */
  update<T>(source: Source<T>, nameOf: (index: number) => string, { splice, map }: DataChange): number {
    const { starts: oldStarts, names: oldNames } = this;
    const isSparse = source.loadedCount !== undefined;
    // All items are there and nothing before the splice changed, so the groups before it stand.
    const from = splice && !isSparse ? splice.index : 0;
    const kept = this.sectionOf(from - 1) + 1;
    const starts = (this.starts = oldStarts.slice(0, kept));
    const names = (this.names = oldNames.slice(0, kept));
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
        .filter(([index, name]) => splice && index >= 0 && name !== undefined && !source.isLoaded(index));
      source.findIndex((_, index) => !points.push([index, nameOf(index)]));
      for (const [index, name] of points.sort(([one], [other]) => one - other)) add(index, name);
      if (source.total && !starts.length) add(0, undefined);
    } else {
      for (let index = from; index < source.total; index++) add(index, nameOf(index));
    }

    const differing = starts.findIndex((start, section) => start !== oldStarts[section]);
    const section = differing < 0 ? starts.length : differing;
    return Math.min(starts[section] ?? Infinity, oldStarts[section] ?? Infinity);
  }
}
