import type { Warn } from '../common/errors.js';

/** The items of a file that is still being read. */
export interface RowsSoFar {
  /** It only ever grows. A file that is read again gets another. */
  readonly items: unknown[];
  /** The names of the columns in the file's order, where it has a header. */
  readonly fields?: string[] | undefined;
}

/** What the reader of a format is given, beside the text. */
export interface Reading {
  /** What messages call the file. */
  name: string;
  warn: Warn;
  /** Called when the reader starts to collect items, and again if it starts over. */
  show(rows: RowsSoFar): void;
}
