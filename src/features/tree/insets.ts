// The room before a node's content, for its depth and its toggle.
import { INDENT, TOGGLE_SIZE, TOGGLE_WIDTH, type TreeConfig } from './config.js';

/** A column gets room for the deepest of a sample of nodes, and for some levels that have yet to be loaded. */
const DEPTH_SAMPLE = 200;
const LAZY_LEVELS = 3;
const MOST_FITTED_LEVELS = 6;

/** As a CSS length. */
export function insetAt<T>({ indent }: TreeConfig<T>, depth: number, hasOwnToggles: boolean): string {
  const step = indent === undefined ? `var(--vlist-tree-indent, ${INDENT}px)` : `${indent}px`;
  // However deep a node lies, some of its row is left for it.
  return `calc(min(${depth} * ${step}, 75%) + ${hasOwnToggles ? '0px' : TOGGLE_WIDTH})`;
}

/** The pixels that a column should leave free for `total` nodes. */
export function widestInsetOf<T>(config: TreeConfig<T>, total: number, depthOf: (node: number) => number): number {
  const { indent = INDENT, loadChildren } = config;
  let depth = loadChildren ? LAZY_LEVELS : 0;
  for (let node = 0; node < total; node += Math.ceil(total / DEPTH_SAMPLE)) depth = Math.max(depth, depthOf(node));
  return TOGGLE_SIZE + indent * Math.min(depth, MOST_FITTED_LEVELS);
}
