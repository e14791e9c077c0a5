// Where the text selection lies, as seen from one list.
import { type FeatureContext, outerOf } from '../../builder/context.js';
import { ancestorsOf } from '../../common/listen.js';
import type { DrawnRow, Slot } from '../../core/render/extension.js';

export type Point = [node: Node, offset: number];

/** A row, an annex or a group's header. */
export type DrawnSlot = Slot & Partial<DrawnRow>;

/** An end of the selection: outside the list, or in a slot. With no point, that slot is selected up to its edge. */
export type End = 'before' | 'after' | { slot: DrawnSlot; point?: Point };

type SelectionRoot = Node & { getSelection?(): Selection | null };

/** The start and the end of the selection, also inside the shadow roots around some nodes. */
export function selectedPoints(nodes: readonly Node[]): [Point, Point] | undefined {
  const selection = nodes[0]?.ownerDocument?.getSelection();
  if (!selection?.rangeCount) return undefined;
  if (selection.rangeCount > 1) {
    // Firefox cuts a selection into several around what cannot be selected, such as the toggles of a tree.
    const [first, last] = [selection.getRangeAt(0), selection.getRangeAt(selection.rangeCount - 1)];
    return [
      [first.startContainer, first.startOffset],
      [last.endContainer, last.endOffset],
    ];
  }
  const shadowRoots = nodes
    .flatMap(ancestorsOf)
    .filter((node): node is ShadowRoot => node.nodeType === Node.DOCUMENT_FRAGMENT_NODE && 'host' in node);
  let range: AbstractRange | undefined;
  try {
    range = selection.getComposedRanges?.({ shadowRoots })[0];
  } catch {
    // Safari 17 takes the roots one by one.
    range = (selection.getComposedRanges as (...roots: unknown[]) => StaticRange[])(...shadowRoots)[0];
  }
  if (!range) {
    // Before that method, Chromium gave each shadow root a selection of its own.
    const inner = shadowRoots.map((root: SelectionRoot) => root.getSelection?.()).find((each) => each?.rangeCount);
    range = (inner ?? selection).getRangeAt(0);
  }
  return [
    [range.startContainer, range.startOffset],
    [range.endContainer, range.endOffset],
  ];
}

/** Whether a point lies before a node that it is not in. The two may be in different trees. */
export function isBefore([container, offset]: Point, node: Node): boolean {
  const nodePath = [node, ...ancestorsOf(node)];
  for (const own of [container, ...ancestorsOf(container)]) {
    const other = nodePath.find((each) => each.getRootNode() === own.getRootNode());
    if (!other) continue;
    const range = new Range();
    range.setStart(other, 0);
    return range.comparePoint(own, own === container ? offset : 0) <= 0;
  }
  return true;
}

export function locate<T>(context: FeatureContext<T>, point: Point, isStart: boolean): End {
  const slots: readonly DrawnSlot[] = context.renderer.slots;
  const path = [point[0], ...ancestorsOf(point[0])];
  const slot = slots.find(({ element }) => path.includes(element));
  // A point in another tree is one in a list inside that row.
  if (slot) return slot.element.contains(point[0]) ? { slot, point } : { slot };
  const outer = outerOf(context);
  if (!path.includes(outer)) return isBefore(point, outer) ? 'before' : 'after';
  if (path.includes(context.points.scroll.header as Node)) return 'before';
  if (path.includes(context.points.scroll.footer as Node)) return 'after';
  // Between rows, or in the blank beside them. Only a point in their own tree tells which rows those are.
  const isComparable = point[0].getRootNode() === context.renderer.host.getRootNode();
  const nearest = isStart
    ? slots.find(({ element }) => !isComparable || isBefore(point, element))
    : slots.findLast(({ element }) => !isComparable || !isBefore(point, element));
  return nearest ? { slot: nearest } : isStart ? 'after' : 'before';
}
