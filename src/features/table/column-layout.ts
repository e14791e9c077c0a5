// Where the columns lie. Lengths are pixels from the start of the first column, in the direction of writing.
import type { TableColumn } from '../../builder/column.js';
import { clamp, lastWhere } from '../../common/numbers.js';
import { boundsOf } from './columns.js';
import type { ShownColumn } from './config.js';

export type Pin = TableColumn<unknown>['pin'];

/** What a column's content calls for. */
export interface Fit {
  width: number;
  align?: TableColumn<unknown>['align'];
}

/** A column in its place. */
export interface Track<T> {
  readonly column: ShownColumn<T>;
  /** Among the columns that are shown. */
  readonly index: number;
  readonly align: TableColumn<T>['align'];
  offset: number;
  width: number;
  /** Its width before it takes a share of the room that is left. */
  readonly neededWidth: number;
  /** Unset also for a pinned column that the view has no room for. */
  pin: Pin;
  /** How far from its edge of the view a pinned column stops. */
  inset: number;
  /** Set on a pinned column under whose side the others slide. */
  isEdge: boolean;
}

export interface LayoutInput<T> {
  columns: readonly ShownColumn<T>[];
  /** The widths that the reader has set. */
  resized: ReadonlyMap<string, number>;
  fitOf(column: ShownColumn<T>): Fit | undefined;
  /** The width of the view, or 0 while that is not known. */
  space: number;
}

/** Pixels that a column is taken to need where nothing tells. */
export const USUAL_WIDTH = 120;

const sumOf = (tracks: readonly { width: number }[]): number => tracks.reduce((sum, { width }) => sum + width, 0);

function neededWidthOf<T>(column: ShownColumn<T>, { resized, fitOf }: LayoutInput<T>, otherwise: number): number {
  const width = resized.get(column.key) ?? column.width ?? column.preferredWidth ?? fitOf(column)?.width;
  return clamp(width ?? otherwise, ...boundsOf(column));
}

/** Each column's width. Those with none of their own share what is left of the space, within their bounds. */
function widthsOf<T>(input: LayoutInput<T>): number[] {
  const { columns, resized, space } = input;
  const ranges = columns.map((column): [number, number] => {
    const start = neededWidthOf(column, input, 0);
    return [start, (resized.get(column.key) ?? column.width) === undefined ? boundsOf(column)[1] : start];
  });
  const totalAt = (share: number): number => ranges.reduce((sum, [least, most]) => sum + clamp(share, least, most), 0);
  let [low, high] = [0, totalAt(0) > space ? 0 : space];
  // The total grows with the share, so halving finds the one that fills the space.
  while (high - low > 1e-4) {
    const middle = (low + high) / 2;
    if (totalAt(middle) > space) high = middle;
    else low = middle;
  }
  return ranges.map(([least, most]) => clamp(Math.round(low * 1000) / 1000, least, most));
}

/**
 * Keeps room in the view for the columns that scroll: enough for the widest, from a third of the view up to half. The
 * innermost pinned columns give up their pin for it. The last one that is left gets narrower, if it may.
 */
function leaveRoom<T>(tracks: readonly Track<T>[], space: number): void {
  const pinned = tracks.filter(({ pin }) => pin);
  if (!pinned.length || !space || sumOf(tracks) <= space + 0.5) return;
  const widest = tracks.reduce((most, { pin, width }) => (pin ? most : Math.max(most, width)), 0);
  const allowed = space - clamp(widest, space / 3, space / 2);
  const own = pinned.filter(({ column }) => !column.isLead);
  const starts = own.filter(({ pin }) => pin === 'start');
  const ends = own.filter(({ pin }) => pin === 'end').reverse();
  const [first, ...others] = [...starts.slice(0, 1), ...ends.slice(0, 1), ...starts.slice(1), ...ends.slice(1)];
  let excess = sumOf(pinned) - allowed;
  for (const track of others.reverse()) {
    if (excess <= 0) return;
    track.pin = undefined;
    excess -= track.width;
  }
  if (!first || excess <= 0) return;
  const narrower = Math.floor(first.width - excess);
  if (narrower >= boundsOf(first.column)[0]) first.width = narrower;
  else first.pin = undefined;
}

export class ColumnLayout<T> {
  readonly tracks: readonly Track<T>[];
  readonly pinned: readonly Track<T>[];
  readonly width: number;
  readonly #byKey = new Map<string, Track<T>>();

  constructor(input: LayoutInput<T>) {
    const widths = widthsOf(input);
    const tracks = (this.tracks = input.columns.map((column, index): Track<T> => ({
      column,
      index,
      align: column.align ?? input.fitOf(column)?.align,
      offset: 0,
      width: widths[index] as number,
      neededWidth: neededWidthOf(column, input, USUAL_WIDTH),
      pin: column.pin === 'end' ? 'end' : column.pin ? 'start' : undefined,
      inset: 0,
      isEdge: false,
    })));
    leaveRoom(tracks, input.space);
    let offset = 0;
    for (const track of tracks) {
      this.#byKey.set(track.column.key, track);
      track.offset = offset;
      offset += track.width;
    }
    this.width = offset;
    this.pinned = tracks.filter(({ pin }) => pin);
    for (const track of this.pinned) {
      track.inset = this.coverAt(track, track.pin);
      track.isEdge = tracks[track.index + (track.pin === 'end' ? -1 : 1)]?.pin !== track.pin;
    }
  }

  trackOf(key: string | undefined): Track<T> | undefined {
    return this.#byKey.get(key as string);
  }

  /** The index of the column at an offset, or of the nearest one. */
  indexAt(offset: number): number {
    const { tracks } = this;
    return Math.max(
      0,
      lastWhere(tracks.length, (index) => (tracks[index] as Track<T>).offset <= offset),
    );
  }

  /** How much of one side of the view the pinned columns cover when a column has reached them. */
  coverAt({ index }: { index: number }, side: Pin): number {
    return sumOf(
      this.pinned.filter((other) => other.pin === side && (side === 'end' ? other.index > index : other.index < index)),
    );
  }

  /** Where a column is drawn while the view is at `start`, which differs from its offset for one that is pinned. */
  drawnOffsetOf({ offset, width, pin, inset }: Track<T>, start: number, size: number): number {
    if (pin === 'start') return Math.max(offset, start + inset);
    return pin ? Math.min(offset, start + size - inset - width) : offset;
  }

  /** How far the view has to scroll for a column to be whole and clear of the pinned ones. */
  distanceTo(track: Track<T>, start: number, size: number): number {
    const latest = track.pin === 'start' ? Infinity : track.offset - this.coverAt(track, 'start');
    const earliest = track.pin === 'end' ? -Infinity : track.offset + track.width + this.coverAt(track, 'end') - size;
    return Math.min(Math.max(start, earliest), latest) - start;
  }
}
