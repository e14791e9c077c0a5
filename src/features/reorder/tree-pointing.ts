import type { FeatureContext } from '../../builder/context.js';
import { lastWhere } from '../../common/numbers.js';
import { createDiv, setStyle } from '../../core/render/dom.js';
import { isRightToLeft } from '../../core/scroll/scroller.js';
import type { Gap, Leaving, Point } from './gap.js';
import { slackOf } from './sight.js';
import { treeGapsOf } from './tree-gaps.js';

/** This share of a row, at each of its ends, means beside it. The rest means into it. */
const RIM = 0.25;

/** Pixels from the start of a row to the content of a node at each depth. CSS decides them, so each is measured once. */
export class Indents<T> {
  readonly #known = new Map<number, number>();
  readonly #context: FeatureContext<T>;

  constructor(context: FeatureContext<T>) {
    this.#context = context;
  }

  at(depth: number): number {
    if (!this.#known.has(depth)) this.#known.set(depth, this.#measure(depth));
    return this.#known.get(depth) as number;
  }

  forget(): void {
    this.#known.clear();
  }

  #measure(depth: number): number {
    const { dom, points, renderer } = this.#context;
    const { columns } = points.rows;
    const probe = createDiv('', dom.content);
    setStyle(probe, { position: 'absolute', width: points.view.hierarchy?.insetAt(depth) ?? 0 });
    const { offsetWidth } = probe;
    probe.remove();
    // In a table, the nodes are in the first of its own columns.
    const [row] = renderer.rows.values();
    const cell = row && columns?.cellIn(row.element, columns.shown()[0]?.key ?? '');
    if (!cell) return offsetWidth;
    const isLeftward = isRightToLeft(dom.viewport);
    return offsetWidth + (isLeftward ? row.element.offsetWidth - cell.offsetLeft - cell.offsetWidth : cell.offsetLeft);
  }
}

/**
 * The gaps that a point may mean in a tree, the likelier first. Where branches end, the pointer's distance from the start
 * of the row chooses the level.
 *
 * @param gap The one that it would mean in a list.
 */
export function gapsInTree<T>(
  context: FeatureContext<T>,
  gap: Gap,
  point: Point,
  leaving: Leaving,
  indents: Indents<T>,
): Gap[] {
  const { geometry, place } = context;
  const gaps = treeGapsOf(context, leaving);
  if (!gaps || !geometry.count) return [gap];
  const { index } = gap;
  const { offset, size, annexSize = 0 } = geometry.box(index);
  const share = (point.along + place.position - slackOf(context) - offset) / (size - annexSize);
  const [least, greatest] = gaps.depthsAfter(index);
  const steps = lastWhere(greatest - least + 1, (count) => indents.at(least + count) <= point.across);
  const isBelowAll = index === geometry.count - 1 && share > size / (size - annexSize);
  const beside: Gap = gap.side === 'after' ? { ...gap, depth: isBelowAll ? 0 : least + Math.max(0, steps) } : gap;
  return share > RIM && share < 1 - RIM && !leaving.has(index) ? [{ index, side: 'into' }, beside] : [beside];
}
