import type { Warn } from '../../common/errors.js';
import { Ending, type Signs, type Verdict } from './ending.js';
import type { Page } from './page.js';

/** How a page was asked for. */
interface Request {
  offset: number;
  cursor: string | undefined;
  /** Whether it lies beyond the rows that the list has. */
  isBeyond: boolean;
  /** The total that the list goes by, where any page can be read directly. */
  knownTotal: number | undefined;
  /** Set for rows from the middle of a source, where the offset means nothing. */
  needsCursor: boolean;
}

export type JudgedPage<T> = Page<T> & { verdict: Verdict };

function nextOf(cursor: string | undefined, askedWith: string | undefined): Signs['next'] {
  if (cursor !== undefined) return cursor === askedWith ? 'same' : 'new';
  // A source that has given cursors ends with them.
  return askedWith === undefined ? undefined : 'empty';
}

/** Puts the answers of a user's adapter before `Ending`, and warns where the list stops with no sign of the end. */
export class AdapterEnding<T> {
  readonly #ending = new Ending();
  /** The page after which the list has read on by a guess alone. */
  #beforeGuess: T[] = [];
  readonly #keyOf: (item: T) => unknown;
  readonly #warn: Warn;

  constructor(keyOf: (item: T) => unknown, warn: Warn) {
    this.#keyOf = keyOf;
    this.#warn = warn;
  }

  judge(page: Page<T>, { offset, cursor: askedWith, isBeyond, knownTotal, needsCursor }: Request): JudgedPage<T> {
    const { items, cursor, hasMore, total = knownTotal } = page;
    if (isBeyond && this.#isRepeat(items)) {
      this.#warn('The list may be incomplete: its adapter gave the same items again, and no cursor or hasMore.');
      return { ...page, items: [], verdict: 'end' };
    }
    const next = nextOf(cursor, askedWith) ?? (needsCursor ? 'empty' : undefined);
    // With a total, or with `hasMore` and no cursor, the offset leads on.
    const needsNext = needsCursor || (total === undefined && (cursor !== undefined || (next === 'empty' && !hasMore)));
    const { length } = items;
    const verdict = this.#ending.judge({ length, reached: offset + length, total, hasMore, next, needsNext });
    if (verdict === 'maybe') this.#beforeGuess = items;
    if (verdict === 'blocked' && !length) return { ...page, verdict: 'stalled' };
    if (verdict === 'blocked' || verdict === 'unsure') {
      const noWayOn = next === 'same' ? 'the same cursor twice' : 'hasMore and no cursor';
      const cause = length ? noWayOn : 'many empty pages in a row';
      this.#warn(`The list may be incomplete: its adapter gave ${cause}. hasMore: false tells of the end.`);
    }
    return { ...page, verdict };
  }

  /** An adapter that takes no notice of the offset would give its items again and again. */
  #isRepeat(items: T[]): boolean {
    const isSameAt = (end: number): boolean => {
      const [item, earlier] = [items.at(end), this.#beforeGuess.at(end)];
      // Plain values may well be equal.
      return !!item && !!earlier && typeof item === 'object' && this.#keyOf(item) === this.#keyOf(earlier);
    };
    return isSameAt(0) && isSameAt(-1);
  }
}
