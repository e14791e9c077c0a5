import type { FeatureContext } from '../../builder/context.js';
import { clamp } from '../../common/numbers.js';
import type { DataChange } from '../../core/data/source.js';
import { isFollowing } from '../../core/scroll/anchor.js';

/** Counts the appended items beyond the farthest that has been in view. They are always the last of all items. */
export class Unseen<T> {
  #count = 0;
  /** The rows that have come after the last one since the last frame. */
  #growth = 0;
  /** The new rows that a server has given, and that were counted before they were appended. */
  #foreseen = 0;
  /** The unseen rows that the last change took, and all that have been taken by no edit since the last frame. */
  #gone = 0;
  #givenWay = 0;
  /** What the last change left. */
  #total = 0;
  #edition: object | undefined;
  /** Whether the last row was the last item, so that rows after it are new ones, and not pages that were yet to come. */
  #wasComplete = false;
  /** The `appendedCount` of a paged source at the last frame. */
  #appended: number | undefined;
  /** Its `heldCount` then. Those items have been counted, and are no growth when they get their rows. */
  #held = 0;
  readonly #context: FeatureContext<T>;

  constructor(context: FeatureContext<T>) {
    this.#context = context;
    this.#noteRows();
  }

  tracked(): number[] {
    return [this.#total - 1, this.#total - this.#count];
  }

  forget(): void {
    this.#count = this.#growth = this.#foreseen = this.#held = this.#total = 0;
    this.#appended = undefined;
    this.#wasComplete = false;
  }

  follow({ map, splice, splices = [] }: DataChange): void {
    const { geometry, model, points } = this.#context;
    const total = this.#total;
    this.#gone = 0;
    const isRearranged = !!this.#edition && this.#edition === model.given.edition;
    if (this.#wasComplete && !isRearranged) {
      const firstUnseen = total - this.#count - this.#growth;
      for (const { index, removed, added } of splices) {
        const gone = Math.min(removed - added, index + removed - firstUnseen);
        if (gone > 0) this.#gone += gone;
      }
      this.#givenWay += this.#gone;
      if (!points.view.arrivals) this.countGone();
      const last = total ? map(total - 1) : -1;
      if (last >= 0) this.#growth += geometry.count - 1 - last;
      else if (splice && splice.index + splice.removed === total)
        this.#growth += Math.max(0, splice.added - splice.removed);
      // Other items have taken the place of the unseen ones, from the first to the last.
      else if (!splices.length && !points.view.arrivals && this.#count && map(total - this.#count) < 0) this.#count = 0;
    }
    this.#noteRows();
  }

  /** In a paged source only an edit takes an item away. A page takes the row of one that it has shown to be there twice. */
  countGone(): void {
    this.#count -= this.#gone;
    this.#givenWay -= this.#gone;
    this.#gone = 0;
  }

  /** Takes in what a frame has shown, and gives the count. */
  afterFrame(): number {
    const { place, points, geometry } = this.#context;
    this.#takeInGivenWay();
    const { appendedCount, heldCount = 0 } = points.view.arrivals ?? {};
    const appended = (appendedCount ?? 0) - (this.#appended ?? appendedCount ?? 0);
    this.#growth -= clamp(this.#held - heldCount, 0, this.#growth);
    this.#held = heldCount;
    // A paged source knows of the items that are appended to it, also where they make no rows.
    const withoutRow = appended < 0 ? appended : Math.max(0, appended - this.#growth);
    const counted = Math.min(this.#foreseen, Math.max(0, appended));
    const added = this.#growth + withoutRow - counted;
    if (appendedCount !== undefined) this.#foreseen += Math.max(0, this.#growth - appended) - counted;
    const farthest = Math.max(-1, ...place.visible.map(({ index }) => index));
    const beyond = isFollowing(place) ? 0 : geometry.count - 1 - farthest + heldCount;
    this.#count = Math.max(0, Math.min(this.#count + added, beyond));
    this.#growth = 0;
    this.#appended = appendedCount;
    this.#noteRows();
    return this.#count;
  }

  /** Such rows make up for those that the same page has added, or for those that an older total does not know of. */
  #takeInGivenWay(): void {
    const withdrawn = clamp(this.#givenWay - this.#growth, 0, this.#foreseen);
    this.#foreseen -= withdrawn;
    this.#count -= withdrawn;
    this.#growth = Math.max(0, this.#growth - this.#givenWay);
    this.#givenWay = 0;
  }

  #noteRows(): void {
    const { geometry, model, points } = this.#context;
    const { edition, loadedCount } = model.given;
    this.#total = geometry.count;
    this.#edition = edition;
    this.#wasComplete = loadedCount !== 0 && (points.view.beyond?.('end') ?? 'nothing') === 'nothing';
  }
}
