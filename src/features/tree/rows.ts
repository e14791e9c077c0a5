import type { FeatureContext } from '../../builder/context.js';
import type { RowExtension } from '../../builder/extensions.js';
import type { NodeState } from '../../builder/hierarchy.js';
import { decorateContent } from '../../builder/late-content.js';
import { rowOfEvent } from '../../core/input/event-target.js';
import { togglesIn } from '../../core/input/toggles.js';
import { createLiveRegion, setAttribute } from '../../core/render/dom.js';
import type { DrawnRow } from '../../core/render/extension.js';
import type { Loader, LoadState } from './loader.js';
import { type NodeLook, NodeParts } from './node-parts.js';
import type { Tree } from './tree.js';

const ATTRIBUTES = ['aria-level', 'aria-expanded', 'aria-busy', 'aria-posinset', 'aria-setsize'];

function lookOf<T>({ config, rawConfig }: FeatureContext<T>, tree: Tree<T>): NodeLook {
  const { words, indent } = tree.config;
  const {
    expand = 'Expand',
    collapse = 'Collapse',
    loading = 'Loading…',
    childrenFailed = 'Could not be loaded.',
    retry = 'Try again',
  } = words ?? {};
  return {
    prefix: config.classPrefix,
    words: { expand, collapse, loading, childrenFailed, retry },
    isInteractive: rawConfig.interactive ?? true,
    hasToggle: !tree.hasOwnToggles,
    insetAt: (depth) => (tree.hasOwnToggles && indent === 0 ? undefined : tree.insetAt(depth)),
  };
}

/** Gives rows their roles, their place in the tree, an indent and a toggle. */
export function useTreeRows<T>(context: FeatureContext<T>, tree: Tree<T>, loader: Loader<T>): void {
  const { dom, model, points, renderer, cursor, extend, update } = context;
  /** By row. */
  const drawn = context.retain('vlist:tree parts', () => new WeakMap<HTMLElement, NodeParts>());
  tree.hasOwnToggles = false;
  let look = lookOf(context, tree);
  let columnKey: string | undefined;
  const { isInteractive } = look;
  const isTable = context.uses('withTable');
  // ARIA has no levels for the rows of a plain table.
  const statesLevel = isInteractive || !isTable;

  const stateOf = (index: number): NodeState => {
    const { nodes, depths } = tree.view.rows;
    return tree.stateOf(nodes[index] as number, depths[index]);
  };

  const partsOf = (row: HTMLElement): NodeParts | undefined => {
    const box = isTable ? points.rows.columns?.cellIn(row, columnKey as string) : row;
    const old = drawn.get(row);
    if (old?.box === box) return old;
    old?.remove();
    drawn.delete(row);
    return box && drawn.set(row, new NodeParts(box)).get(row);
  };

  /** What each row was last told. Most frames draw a few new rows among many that are as they were. */
  let told = new WeakMap<DrawnRow, { state: NodeState; load: LoadState }>();
  let wasOpenEnded = false;
  const tell = (row: DrawnRow, load: LoadState): NodeState => {
    const { element, index } = row;
    const state = stateOf(index);
    const node = model.sourceIndexAt(index);
    const siblings = tree.childrenOf(tree.parentOf(node));
    setAttribute(element, 'aria-level', statesLevel ? state.depth + 1 : undefined);
    setAttribute(element, 'aria-posinset', statesLevel ? tree.view.branches.rankOf(node, siblings) + 1 : undefined);
    setAttribute(element, 'aria-setsize', statesLevel ? (wasOpenEnded ? -1 : siblings.length) : undefined);
    setAttribute(element, 'aria-expanded', isInteractive && state.hasChildren ? state.expanded : undefined);
    setAttribute(element, 'aria-busy', load === 'loading' || undefined);
    told.set(row, { state, load });
    return state;
  };

  const decorate = (row: DrawnRow): void => {
    const { element, index } = row;
    if (wasOpenEnded !== !!model.source.isOpenEnded) told = new WeakMap();
    wasOpenEnded = !!model.source.isOpenEnded;
    const load = loader.stateAt(index);
    const known = told.get(row);
    const { depth, expanded, hasChildren } = known && known.load === load ? known.state : tell(row, load);
    const isOpen = hasChildren ? expanded : undefined;
    const toggles = togglesIn(element, 'tree');
    for (const toggle of toggles) setAttribute(toggle, 'aria-expanded', isOpen);
    if (toggles.length && !tree.hasOwnToggles) {
      tree.hasOwnToggles = true;
      look = lookOf(context, tree);
      return renderer.rows.forEach((each) => decorate(each));
    }
    partsOf(element)?.paint(look, depth, isOpen, load);
  };

  const rows: RowExtension<T> = { modifier: 'tree', stateOf, statesPosition: true };
  // With details it is a tree grid of one column, whose roles those give.
  if (isInteractive && !isTable && !context.uses('withDetail'))
    Object.assign(rows, { role: 'tree', rowRole: 'treeitem' });
  extend('rows', rows);
  extend('view', { onChange: () => (told = new WeakMap()) });
  decorateContent(context, decorate);

  const region = createLiveRegion();
  extend('frame', {
    beforeDraw() {
      columnKey = points.rows.columns?.shown()[0]?.key;
      return false;
    },
    connect() {
      dom.root.append(region);
      const announce = ({ context: where }: { context: string }): unknown =>
        where === 'tree.loadChildren' && region.replaceChildren(look.words.childrenFailed);
      return [context.emitter.on('error', announce), () => region.remove()];
    },
  });

  extend('input', {
    onClick(event) {
      const row = rowOfEvent(context, event);
      if (!row || event.defaultPrevented) return;
      const path = event.composedPath();
      const parts = drawn.get(row.element);
      const isRetry = path.includes(parts?.retry as HTMLElement);
      if (
        !isRetry &&
        ![parts?.toggle, ...togglesIn(row.element, 'tree')].some((toggle) => path.includes(toggle as HTMLElement))
      )
        return;
      // A toggle neither submits a form around the list nor selects its row.
      event.preventDefault();
      // The button is about to go.
      if (isRetry) dom.viewport.focus({ preventScroll: true });
      update(() => {
        if (isInteractive) cursor.moveTo(row.index, { isShown: cursor.isShown, reveals: false });
        if (isRetry) loader.retry(row.index);
        else tree.setExpanded(model.sourceIndexAt(row.index), !stateOf(row.index).expanded);
      });
    },
  });

  context.destroyHandlers.push(() => {
    if (context.uses('withTree')) return;
    for (const { element } of renderer.rows.values()) {
      drawn.get(element)?.remove();
      for (const name of ATTRIBUTES) element.removeAttribute(name);
    }
  });
}
