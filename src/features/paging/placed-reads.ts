import type { Read } from './read.js';

/** A page of a growing list, with the rows that it has. */
export interface PlacedRead extends Read {
  start: number;
  length: number;
  /** The keys of the items that it shares with its neighbour, which has the rows for them. */
  shared: Set<unknown> | undefined;
}

export type Span = Pick<PlacedRead, 'start' | 'length'>;

/** How each page of a list with no total was read, so that one that has been dropped can be read again. */
export class PlacedReads {
  /** Those whose items are in memory, and may be dropped. */
  readonly cached = new Set<Span>();
  #reads: PlacedRead[] = [];

  add(read: PlacedRead): void {
    this.#reads.push(read);
    this.cached.add(read);
  }

  clear(): void {
    this.#reads = [];
    this.cached.clear();
  }

  startingAt(index: number): PlacedRead | undefined {
    return this.#reads.find(({ start }) => start === index);
  }

  holding(index: number): PlacedRead | undefined {
    return this.#reads.find(({ start, length }) => index >= start && index < start + length);
  }

  /** An edited page could not be read again as it is now, so it is never dropped. */
  forgetEdited(index: number, removed: number): void {
    const isEdited = ({ start, length }: Span): boolean => index + removed > start && index < start + length;
    for (const read of this.cached) if (isEdited(read)) this.cached.delete(read);
    this.#reads = this.#reads.filter((read) => !isEdited(read));
  }

  /** Moves the pages that start at `index` or after it. */
  shift(index: number, distance: number): void {
    for (const read of this.#reads) if (read.start >= index) read.start += distance;
  }
}
