import { createDiv } from './dom.js';
import { isNode, refill } from './fill.js';
import type { ItemState } from './item-config.js';
import type { Row } from './row.js';

function createSkeleton(prefix: string): HTMLElement {
  return createDiv(`${prefix}-skeleton`);
}

export function isSameState(one: ItemState, other: ItemState): boolean {
  let name: keyof ItemState;
  for (name in other) if (one[name] !== other[name]) return false;
  return true;
}

/**
 * A fresh node cannot be told from the old one by identity. The old one stays if it looks the same
 * and neither the template nor what it takes as an argument has changed, so its listeners are still right.
 */
function isSameNode<T>(row: Row<T>, node: Node, item: T | undefined, state: ItemState): boolean {
  const { painted, config, content } = row;
  const arity = config.template?.length || Infinity;
  return (
    !!painted &&
    painted.template === config.template &&
    painted.item === item &&
    (arity < 2 || painted.index === row.index) &&
    (arity < 3 || isSameState(painted.state, state)) &&
    (content as Node | undefined)?.parentNode === row.element &&
    node.isEqualNode(content as Node)
  );
}

function placeholderOf<T>({ config, index }: Row<T>, state: ItemState, prefix: string): unknown {
  if (config.placeholder) return config.placeholder(index);
  try {
    return config.template?.(undefined as T, index, state) ?? createSkeleton(prefix);
  } catch {
    // Most templates do not expect a missing item, and need not.
    return createSkeleton(prefix);
  }
}

/** Brings a row's content up to date, and returns whether its DOM may have changed. May throw what a template throws. */
export function paintContent<T>(row: Row<T>, item: T | undefined, state: ItemState, prefix: string): boolean {
  const { element, index, config } = row;
  if (row.isLoaded && config.renderRow) {
    config.renderRow(element, item as T, index, state);
    return true;
  }
  const content = row.isLoaded ? config.template?.(item as T, index, state) : placeholderOf(row, state, prefix);
  if (isNode(content) && content !== row.content && isSameNode(row, content, item, state)) return false;
  const last = row.content;
  row.content = refill(element, content, last);
  return row.content !== last;
}
