/** The search is quadratic, and only rows near the top of the view matter. */
const SEARCH_LIMIT = 200;

/**
 * Of items listed in their old order, those that are still in order by their new index: the rest
 * moved away on their own. In a shuffle, where most are out of order, no item moved on its own.
 */
export function stillInOrder<Item extends { index: number }>(all: readonly Item[]): Item[] {
  const items = all.slice(0, SEARCH_LIMIT);
  /** The longest ascending run that starts at each item. */
  const runs: Item[][] = [];
  for (const item of [...items].reverse()) {
    const rest = runs.reduce(
      (best, run) => ((run[0] as Item).index > item.index && run.length > best.length ? run : best),
      [],
    );
    runs.unshift([item, ...rest]);
  }
  const longest = runs.reduce((best, run) => (run.length > best.length ? run : best), []);
  return longest.length * 2 > items.length ? [...longest, ...all.slice(SEARCH_LIMIT)] : [...all];
}
