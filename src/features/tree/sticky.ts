import type { FeatureContext } from '../../builder/context.js';
import type { Sticking } from '../../core/render/extension.js';
import type { Box, Layout } from '../../core/layout/layout.js';
import type { Tree } from './tree.js';

/** The outermost levels stick, as far as they leave this much of the view to the other rows. */
const FREE_SHARE = 0.6;
const MOST_LEVELS = 6;

/** An ancestor's row, and the pixels that it and those above it cover while they stick. */
interface Ancestor {
  index: number;
  cover: number;
}

/**
 * Keeps the ancestors of the first row in view. They are the rows themselves, each `position: sticky` within the span of
 * its branch, so the browser sticks and pushes them with no lag, and there is no second copy.
 */
export function useStickyAncestors<T>(context: FeatureContext<T>, tree: Tree<T>): void {
  const { geometry, frame, place, dom, config, extend } = context;
  /** By node, for the rows as they are. Each takes a search to find. */
  const indexes = new Map<number, number>();
  const ends = new Map<number, number>();
  const remembered = (known: Map<number, number>, key: number, find: () => number): number =>
    known.get(key) ?? (known.set(key, find()).get(key) as number);

  /** Those that stick, from the root down. With `isIncluded`, the row itself may be the last. */
  const ancestorsAt = (index: number, isIncluded = false): Ancestor[] => {
    const { rows } = tree.view;
    const node = rows.nodes[index];
    if (node === undefined) return [];
    const path = [...(isIncluded ? [node] : []), ...tree.ancestorsOf(node)].slice(-MOST_LEVELS).reverse();
    const ancestors: Ancestor[] = [];
    let cover = 0;
    for (const each of path) {
      const at = each === node ? index : remembered(indexes, each, () => rows.indexOf(each));
      cover += geometry.sizes.get(at);
      if (cover > frame.view.size * (1 - FREE_SHARE)) break;
      ancestors.push({ index: at, cover });
    }
    return ancestors;
  };

  const stickingOf = (index: number): Sticking | undefined => {
    const { rows } = tree.view;
    const depth = rows.depths[index] as number;
    const ancestors = depth < MOST_LEVELS && (rows.depths[index + 1] ?? 0) > depth ? ancestorsAt(index, true) : [];
    if (ancestors.at(-1)?.index !== index) return undefined;
    const last: Box = geometry.box(remembered(ends, index, () => rows.endOf(index)) - 1);
    return { inset: ancestors.at(-2)?.cover ?? 0, end: last.offset + last.size };
  };

  extend('view', {
    onChange() {
      indexes.clear();
      ends.clear();
    },
  });
  extend('layout', {
    divide: (input, create): Layout =>
      Object.assign(create(input), { inset: (index: number) => ancestorsAt(index).at(-1)?.cover ?? 0 }),
  });
  extend('rows', {
    stickingOf,
    keep: () => ancestorsAt(frame.boxes[0]?.index ?? -1).map(({ index }) => index),
    decorate: ({ element, index }) =>
      element.classList.toggle(`${config.classPrefix}-sticky-ancestor`, !!stickingOf(index)),
  });
  extend('frame', {
    onFrame() {
      const index = place.visible.find(({ isCovered }) => !isCovered)?.index ?? -1;
      const cover = `${ancestorsAt(index).at(-1)?.cover ?? 0}px`;
      const { style } = dom.viewport;
      if (style.getPropertyValue('--vlist-group-cover') !== cover) style.setProperty('--vlist-group-cover', cover);
    },
  });
  context.destroyHandlers.push(() => {
    dom.viewport.style.removeProperty('--vlist-group-cover');
    for (const { element } of context.renderer.rows.values())
      element.classList.remove(`${config.classPrefix}-sticky-ancestor`);
  });
}
