import type { FeatureContext } from '../../builder/context.js';
import type { ReorderMove } from '../../builder/events.js';
import { isFollowing, type ShownBox } from '../../core/scroll/anchor.js';
import { type Gap, type Leaving, positionOf } from './gap.js';
import { isGrid } from './sight.js';

/**
 * A drop that the data has yet to show, which may take a framework or a server some time. When it does, the view is tied
 * to its place in the list and not to the item at its top, since that may be the one that moved, or lie behind the gap.
 */
export class Landing<T> {
  /** Set once the items are where they were dropped. */
  hasCome = false;
  readonly #index: number;
  readonly #key: unknown;
  readonly #lane: number;
  /** The node that the items go into, which has to open once it has children. */
  #parent: { index: number; key: unknown } | undefined;
  /** For each lane, the item that is to take the place of the first in view. Empty where the view needs no help. */
  readonly #pins: ShownBox[] = [];
  /** Another number than the place's own says that the reader has scrolled since. */
  #moves: number;
  readonly #onCome: () => void;
  readonly #context: FeatureContext<T>;

  /** @param onCome Runs inside the change that shows the drop. */
  constructor(
    context: FeatureContext<T>,
    { items, toIndex }: ReorderMove<T>,
    gap: Gap,
    leaving: Leaving,
    onCome: () => void,
  ) {
    const { model, geometry, place } = context;
    const { visible } = place;
    this.#context = context;
    this.#onCome = onCome;
    this.#index = toIndex;
    this.#key = model.keyOf(items[0] as T);
    this.#lane = geometry.count ? geometry.box(gap.index).lane : 0;
    this.#moves = place.moves;
    if (gap.side === 'into')
      this.#parent = { index: gap.index - leaving.countBefore(gap.index), key: model.keyAt(gap.index) };
    if (place.position <= 0 || isFollowing(place)) return;

    const indexAfter = (index: number): number =>
      index -
      leaving.countBefore(index) +
      (index < positionOf(gap) ? 0 : leaving.countBefore(Infinity) || items.length);
    const pinOf = (boxes: readonly ShownBox[]): ShownBox[] => {
      const staying = boxes.find(({ index }) => !leaving.has(index));
      const isGapHere = boxes.some(({ index }) => index === gap.index);
      const index = Math.min(staying ? indexAfter(staying.index) : Infinity, isGapHere ? toIndex : Infinity);
      return boxes[0] && index < Infinity ? [{ ...boxes[0], index }] : [];
    };
    const before = (visible[0]?.index ?? 0) - 1;
    if (geometry.lanes === 1 && before >= 0 && !leaving.has(before)) {
      // The row before the view is the surer hold, since a group's header may come to lie in between.
      const box = geometry.box(before);
      this.#pins = [{ ...box, index: indexAfter(before), offset: box.offset - place.position }];
    } else if (isGrid(context)) {
      this.#pins = pinOf(visible);
    } else {
      const lanes = new Set(visible.map(({ lane }) => lane));
      this.#pins = [...lanes].flatMap((lane) => pinOf(visible.filter((box) => box.lane === lane)));
      this.#pins.sort((one, other) => one.index - other.index);
    }
  }

  /** Shows the items, where the page has put them into a node that is closed. */
  openParent(): void {
    const { model, points } = this.#context;
    const parent = this.#parent;
    const node = parent && model.keyAt(parent.index) === parent.key ? model.sourceIndexAt(parent.index) : -1;
    if (node < 0 || !points.view.hierarchy?.hasChildren(node)) return;
    this.#parent = undefined;
    points.view.hierarchy.setExpanded(node, true);
  }

  /** Hears of each change to the list, after the layout and the anchor have followed it. */
  follow(): void {
    const { model, geometry, place, points, jumps } = this.#context;
    if (model.keyAt(this.#index) !== this.#key) return;
    this.hasCome = true;
    this.#onCome();
    points.layout.putInLane?.(this.#index, this.#lane);
    const [pin] = this.#pins;
    if (!pin || place.moves !== this.#moves) return;
    let { index } = pin;
    // Cells that have gone from before a grid's view make the others flow back, which is no reason to scroll by a row.
    const band = isGrid(this.#context) ? geometry.layout.band?.(index) : undefined;
    if (band && band.start < index && this.#index > band.end) index = band.end + 1;
    if (points.layout.putInLane) place.show(this.#pins.map((each) => ({ ...each })));
    jumps.to({ index, offset: -pin.offset });
    this.#moves = place.moves;
  }
}
