import { builtIn } from '../../builder/built-in.js';
import type { BuilderConfig } from '../../builder/config.js';
import { addMethods, type FeatureContext } from '../../builder/context.js';
import type { VListFeature } from '../../builder/feature.js';
import type { AsyncMethods, TreeMethods } from '../../builder/methods.js';
import { checkFunction, checkIds, checkLength } from '../../common/checks.js';
import { check, listError } from '../../common/errors.js';
import type { ItemId, VListItem } from '../../core/data/model.js';
import { withView } from '../view/feature.js';
import type { TreeConfig } from './config.js';
import { ALL_LEVELS, type FoldingState } from './folding.js';
import { useTreeKeys } from './keys.js';
import { dropLateChildren } from './late-children.js';
import { Loader } from './loader.js';
import { useTreeMethods } from './methods.js';
import { useTreeRows } from './rows.js';
import { useStickyAncestors } from './sticky.js';
import { Tree } from './tree.js';

export type TreeFeature<T> = VListFeature<T, TreeMethods<T> & AsyncMethods & { expanded: ItemId[] }>;

function partsOf<T>(context: FeatureContext<T>): { tree: Tree<T>; loader: Loader<T> } {
  return context.retain('vlist:tree', () => {
    const tree = new Tree(context);
    const loader = new Loader(context, tree);
    tree.onRefold = (from, to): void => loader.startIn(from, to);
    return { tree, loader };
  });
}

function checkTree<T>(config: TreeConfig<T>, { orientation }: BuilderConfig<T>): void {
  if (orientation === 'horizontal')
    throw listError("withTree cannot be combined with orientation: 'horizontal'. Remove one of them.");
  const { children, parent, loadChildren, expanded, expandDepth = 0, indent } = config ?? {};
  if (children && parent)
    throw listError('a tree is read by its children or by its parents. Name only one of the two.');
  if (!(children ?? parent ?? loadChildren))
    throw listError('withTree needs children, the field of nested data, or parent, the field of flat data.');
  for (const name of ['children', 'parent', 'hasChildren'] as const)
    check(
      /string|function|undefined/.test(typeof config[name]),
      `withTree ${name}`,
      config[name],
      'a field or a function',
    );
  if (loadChildren) checkFunction('withTree loadChildren', loadChildren);
  checkIds('withTree expanded', expanded ?? []);
  check(expandDepth >= 0, 'withTree expandDepth', expandDepth, 'a number of levels, 0 or more');
  checkLength('withTree indent', indent);
}

function foldingIn(saved: unknown): FoldingState {
  const { depth, open, closed } = (saved ?? {}) as FoldingState;
  check(typeof depth === 'number' && depth >= 0, 'the depth of the tree of a snapshot', depth, 'a number, 0 or more');
  checkIds('the open nodes of a snapshot', open);
  checkIds('the closed nodes of a snapshot', closed);
  return { depth, open, closed };
}

function setUpNodes<T>(context: FeatureContext<T>, config: TreeConfig<T>, source: unknown): void {
  const { points, events, extend, replace } = context;
  const { tree, loader } = partsOf(context);
  const { nodes } = tree;
  const forgetLoaded = (): void => {
    loader.stop();
    replace(() => nodes.forgetLoaded());
  };
  tree.config = config;

  // What the reader has opened stays for as long as the config says the same.
  const { expandDepth = 0, expanded } = config;
  const last = context.retain('vlist:tree start', () => ({ expandDepth: 0, expanded: '', source }));
  const isOtherSource = source !== last.source;
  if (isOtherSource) forgetLoaded();
  if (isOtherSource || expandDepth !== last.expandDepth || (expanded && JSON.stringify(expanded) !== last.expanded))
    tree.setFolding({ depth: Math.min(expandDepth, ALL_LEVELS), open: expanded ?? [], closed: [] });
  Object.assign(last, { expandDepth, expanded: JSON.stringify(expanded), source });

  extend('view', {
    step: (data) => nodes.over(data, tree.shape),
    nesting: tree.nesting,
    hierarchy: tree,
    isFillingIn: loader.isBusy,
    reload: async () => forgetLoaded(),
    onChange(change) {
      nodes.folding.noteFilter(points.view.filter);
      nodes.reportStrays(events.report);
      loader.onChange(change);
    },
  });
  // A file is known to have ended with no change to its items.
  extend('frame', { onFrame: () => nodes.reportStrays(events.report) });
  extend('snapshot', {
    part: { name: 'tree', save: () => nodes.folding.save(), restore: (saved) => tree.setFolding(foldingIn(saved)) },
  });
  useTreeMethods(context, tree, loader);
  dropLateChildren(context, tree.nodes);
  addMethods(context, {
    retry() {
      loader.retry();
      // The nodes may be those of linked pages, of which one has failed.
      if (points.view.beyond?.('end') === 'failed') points.view.retryBeyond?.('end');
    },
  } satisfies AsyncMethods);
  if (context.rawConfig.interactive ?? true) useTreeKeys(context, tree, loader);
  context.destroyHandlers.push(() => {
    if (context.uses('withTree')) return;
    loader.stop();
    // An element that has left the page may come back, with these very nodes.
    if (!context.isDestroyed) nodes.writeBack();
  });
}

function setUpRows<T>(context: FeatureContext<T>): void {
  const { tree, loader } = partsOf(context);
  if (!tree.isShown) throw listError('withTree needs items in memory and the built-in view, with no step after it.');
  useTreeRows(context, tree, loader);
  if (tree.config.stickyAncestors) useStickyAncestors(context, tree);
}

/** @param source Stands for where the items come from. In another source, ids mean other nodes. */
export function treeFeature<T>(config: TreeConfig<T>, source?: unknown): TreeFeature<T> {
  return builtIn({
    name: 'withTree',
    phase: 'source',
    // This part is set up after the table, whose cells it adds to.
    requires: [withView(), builtIn({ name: 'the rows of a tree', phase: 'any', setup: setUpRows })],
    conflicts: ['withGrid', 'withMasonry', 'withGroups', 'withAsync'],
    options: [config, 'children parent hasChildren loadChildren expanded expandDepth indent stickyAncestors words'],
    check: (listConfig) => checkTree(config, listConfig),
    setup: (context) => setUpNodes(context, config, source),
  });
}

/** Shows nested or flat data as a tree, or with `withTable` as a tree table. */
export function withTree<T = VListItem>(config: TreeConfig<T>): TreeFeature<T> {
  return treeFeature(config);
}

export function fromConfig<T>({ tree }: { tree?: TreeConfig<T> | undefined }): VListFeature<T> | undefined {
  return tree && withTree(tree);
}
