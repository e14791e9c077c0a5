import { twinOf } from './ids.js';
import type { DataChange, Source } from './source.js';

/**
 * Finds where some items went after the data was replaced. Items mostly keep their distance from
 * a neighbour or from an end, so the source is searched only for those that did not.
 *
 * @param keys The identity of each item of interest, by its old index; `undefined` if it was not loaded.
 * @param growth The new total minus the old one.
 */
export function relocate<T>(
  keys: ReadonlyMap<number, unknown>,
  source: Source<T>,
  keyOf: (item: T) => unknown,
  growth: number,
): DataChange {
  const found = new Map<number, number>();
  const taken = new Set<number>();
  const missing = new Map<unknown, number[]>();
  const claim = (from: number, to: number): void => {
    found.set(from, to);
    taken.add(to);
  };

  let shift = 0;
  for (const [index, key] of keys) {
    const holds = (distance: number): boolean => {
      const guess = index + distance;
      if (taken.has(guess)) return false;
      return source.isLoaded(guess)
        ? keyOf(source.get(guess) as T) === key
        : key === undefined && !distance && guess < source.total;
    };
    const distance = [shift, 0, growth].find(holds);
    if (distance !== undefined) {
      shift = distance;
      claim(index, index + distance);
    } else {
      const indexes = missing.get(key) ?? [];
      indexes.push(index);
      missing.set(key, indexes);
    }
  }

  const search = (keyFor: (item: T) => unknown): number =>
    source.findIndex((item, index) => {
      const key = keyFor(item);
      const waiting = missing.get(key);
      if (waiting && !taken.has(index)) {
        claim(waiting.shift() as number, index);
        if (!waiting.length) missing.delete(key);
      }
      return !missing.size;
    });
  if (missing.size) search(keyOf);
  // Data that has been through JSON or a form may come back with text for its numbers. One item tells whether it has.
  const [lost] = missing.keys();
  if (!found.size && twinOf(lost) !== lost && source.isLoaded(0) && typeof keyOf(source.get(0) as T) !== typeof lost)
    search((item) => twinOf(keyOf(item)));
  return { map: (index) => found.get(index) ?? -1 };
}
