import { isSameList } from '../../common/memo.js';
import { type DrawnColumns, drawnColumnsOf } from './cell-row.js';
import type { ColumnLayout, Track } from './column-layout.js';
import type { SidewaysView } from './sideways.js';

/** A table with no more columns than this draws them all. */
const MOST_DRAWN_WHOLE = 30;
/** Pixels beyond the view that always have their columns, since the browser scrolls before we hear of it. */
const MARGIN = 48;
/** Columns are drawn this many scroll steps ahead, so that most frames have none to draw. */
const STEPS_AHEAD = 6;
/** But no farther than this share of the view. */
const MOST_AHEAD = 0.35;

/** Chooses the columns that the header, the rows and the footer draw. */
export class ColumnWindow<T> {
  drawn: DrawnColumns<T> = drawnColumnsOf([]);
  #layout: ColumnLayout<T> | undefined;
  /** The indexes of the first and the last column that are drawn for being near the view. */
  #first = 0;
  #last = -1;
  #lastStart = 0;

  static isNeededFor<T>({ tracks }: ColumnLayout<T>): boolean {
    return tracks.length > MOST_DRAWN_WHOLE;
  }

  /**
   * Returns whether `drawn` is new.
   *
   * @param view Unset where every column is to be drawn.
   * @param kept Gives the keys of the columns to draw wherever the view is. It is told whether any may be about to go.
   */
  update(
    layout: ColumnLayout<T>,
    view: SidewaysView | undefined,
    kept: (mayDrop: boolean) => (string | undefined)[],
  ): boolean {
    const isNewLayout = layout !== this.#layout;
    // With no view the range is not kept up, so the next one has to find it anew.
    this.#layout = view && layout;
    let { tracks } = layout;
    if (view && ColumnWindow.isNeededFor(layout)) {
      const hasMoved = this.#follow(layout, view, isNewLayout);
      const keptTracks = kept(hasMoved).flatMap((key) => layout.trackOf(key) ?? []);
      // A column that is no longer kept waits for the next move, which has to rewrite the rows anyway.
      if (!hasMoved && keptTracks.every((track) => this.drawn.tracks.includes(track))) return false;
      tracks = inOrder([...layout.pinned, ...keptTracks, ...tracks.slice(this.#first, this.#last + 1)]);
    }
    if ((!isNewLayout || !view) && isSameList(tracks, this.drawn.tracks)) return false;
    this.drawn = drawnColumnsOf(tracks);
    return true;
  }

  /** What is drawn, and some more. */
  including(tracks: readonly Track<T>[]): DrawnColumns<T> {
    return drawnColumnsOf(inOrder([...this.drawn.tracks, ...tracks]));
  }

  /** Moves the range if it no longer covers the view, and returns whether it did. */
  #follow(layout: ColumnLayout<T>, { start, size }: SidewaysView, isNewLayout: boolean): boolean {
    const step = start - this.#lastStart;
    this.#lastStart = start;
    const [from, to] = [start - MARGIN, start + size + MARGIN];
    const [first, last] = [layout.indexAt(from), layout.indexAt(to)];
    if (!isNewLayout && first >= this.#first && last <= this.#last) return false;
    // After a jump there is no telling where the reader will go.
    const isSteady = !isNewLayout && Math.abs(step) < size;
    const ahead = isSteady ? Math.min(Math.abs(step) * STEPS_AHEAD, size * MOST_AHEAD) : 0;
    this.#first = step < 0 ? layout.indexAt(from - ahead) : first;
    this.#last = step > 0 ? layout.indexAt(to + ahead) : last;
    return true;
  }
}

function inOrder<T>(tracks: Track<T>[]): Track<T>[] {
  return [...new Set(tracks)].sort((one, other) => one.index - other.index);
}
