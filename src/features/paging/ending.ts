// The one place that decides whether a paged list goes on, for adapters and URLs alike. A list ends quietly only on
// evidence of the end: a flag, a total that is reached, an empty place for the next page, or an empty or short page.

/** Sources that filter after they have paged give empty pages in the middle. A run of more is not followed. */
const EMPTY_PAGE_LIMIT = 20;

/** What an answer shows of the pages after it. */
export interface Signs {
  /** The number of its items. */
  length: number;
  /** The number of items up to its last one. */
  reached: number;
  total?: number | undefined;
  /** What it says outright. */
  hasMore?: boolean | undefined;
  /**
   * The cursor or link that it gives: a `new` one, the `same` that it was asked with, one that is `unusable` for this
   * source, or an `empty` place for one. Unset where it has no such place.
   */
  next?: 'new' | 'same' | 'unusable' | 'empty' | undefined;
  /** Whether only that cursor or link leads on. Otherwise an offset, a number or an id does. */
  needsNext?: boolean | undefined;
  /** Whether the link only counts up a page number or an offset, which a server can do without looking at its data. */
  nextCountsUp?: boolean | undefined;
  /** Whether it has fewer items than a full page is known to have. */
  isShort?: boolean | undefined;
  /** Whether a field that is not understood looks like the way to a next page. */
  hint?: 'strong' | 'weak' | undefined;
}

export type Verdict =
  /** This page is the last. */
  | 'end'
  /** It reaches the total, so nothing is read beyond it. */
  | 'complete'
  /** The source has promised a next page. */
  | 'more'
  /** Nothing shows the end, so the list reads on, and need not be surprised to find no page there. */
  | 'maybe'
  /** The source has promised a next page, and there is no way to ask for it. That must be reported. */
  | 'blocked'
  /** Nothing shows the end, and there is no way on. The list stops with a warning. */
  | 'unsure'
  /** The source goes on promising items, and gives none. That is a failure. */
  | 'stalled';

export function readsOn(verdict: Verdict): boolean {
  return verdict === 'more' || verdict === 'maybe';
}

/** How many items the total leaves. `NaN` with no total; below 0 where the total was wrong, and so says nothing. */
function itemsLeft({ total = NaN, reached }: Signs): number {
  return total - reached;
}

/**
 * Some servers give the length of a page as their total. Whether a first page may be such a one: it is as long as its
 * total, and nothing else in it shows the end.
 */
export function mayTotalBeLength({ length, total, hasMore, next, isShort }: Signs): boolean {
  return length > 0 && total === length && (hasMore ?? (next ? next !== 'empty' : !isShort));
}

/** Judges the pages of one source, in the order in which they arrive. */
export class Ending {
  /** The number of empty pages in a row, up to the latest. */
  #emptyRun = 0;
  #longest = 0;

  judge(signs: Signs): Verdict {
    this.#emptyRun = signs.length ? 0 : this.#emptyRun + 1;
    this.#longest = Math.max(this.#longest, signs.length);
    const verdict = this.#weigh(signs);
    if (!readsOn(verdict)) this.#emptyRun = 0;
    if (this.#emptyRun <= EMPTY_PAGE_LIMIT) return verdict;
    if (signs.hasMore) return 'stalled';
    // By position, a long run is only the search for the true end of a total that was far too high.
    return signs.needsNext ? 'unsure' : verdict;
  }

  /** Whether an earlier page has shown that the source can give more items at once. */
  isBelowUsual(length: number): boolean {
    return length < this.#longest;
  }

  #weigh(signs: Signs): Verdict {
    if (signs.hasMore === false) return 'end';
    if (!signs.needsNext) return this.#byPosition(signs);
    return signs.next === 'new' ? this.#withWayOn(signs) : this.#withNoWayOn(signs);
  }

  /** The list can ask for the next page whatever the answer says, so it does unless the end is certain. */
  #byPosition(signs: Signs): Verdict {
    const { length, hasMore, next } = signs;
    const left = itemsLeft(signs);
    if (!length && left <= 0) return 'end';
    if (hasMore) return 'more';
    if (left === 0) return 'complete';
    if (!(left > 0) && (!length || next === 'empty')) return 'end';
    // Some servers link on from every page, so the link of a short one promises nothing.
    return next === 'new' && !this.isBelowUsual(length) ? 'more' : 'maybe';
  }

  /** A new cursor or link is followed, unless it comes from a server that gives one with every page. */
  #withWayOn(signs: Signs): Verdict {
    const { length, total = 0, hasMore, nextCountsUp } = signs;
    const left = itemsLeft(signs);
    if (!length) {
      if (left === 0 && total > 0) return 'end';
      // One empty page may have had all of its items hidden.
      const isIdle = left === 0 || (nextCountsUp && !hasMore && !(left > 0));
      if (isIdle) return this.#emptyRun > 1 ? 'end' : 'maybe';
      return 'more';
    }
    // A total may be a cap, or the length of the page. It takes a short page as well to outweigh the link.
    if (left === 0) return this.isBelowUsual(length) && !hasMore ? 'end' : 'maybe';
    return nextCountsUp && this.isBelowUsual(length) && !hasMore && !(left > 0) ? 'maybe' : 'more';
  }

  /** The list stops here. What is left to decide is whether it may do so quietly. */
  #withNoWayOn(signs: Signs): Verdict {
    const { length, reached, hasMore, next, isShort, hint } = signs;
    const left = itemsLeft(signs);
    const isFirst = reached === length;
    if (hasMore) return 'blocked';
    if (next === 'unusable') return !length && left === 0 ? 'end' : 'blocked';
    if (next === 'same') return !length || left === 0 || this.isBelowUsual(length) ? 'end' : 'unsure';
    // Totals count hidden items too, so one that is not reached tells only on a server that has yet to lead anywhere.
    if (isFirst && left > 0) return 'blocked';
    if (next === 'empty') return 'end';
    if (hint === 'strong') return 'blocked';
    if (hint === 'weak' && left !== 0) return 'unsure';
    return !length || isShort ? 'end' : 'unsure';
  }
}
