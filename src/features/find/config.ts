export const WORDS = {
  find: 'Find',
  findNext: 'Next match',
  findPrevious: 'Previous match',
  findClose: 'Close',
  findCount: '{current} of {count}',
  findPartial: 'Only loaded items were searched',
  noMatches: 'No matches',
};

export interface FindConfig {
  /** Ctrl or Cmd+F opens the list's own bar. */
  findable?: boolean | undefined;
  /** The words of that bar. `findCount` has the slots `{current}` and `{count}`. */
  words?: Partial<Record<keyof typeof WORDS, string | undefined>> | undefined;
}
