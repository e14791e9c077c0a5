import { addMethods, type FeatureContext } from '../../builder/context.js';
import type { TreeMethods } from '../../builder/methods.js';
import { checkIds, checkItems } from '../../common/checks.js';
import { check } from '../../common/errors.js';
import { isId, type ItemId } from '../../core/data/ids.js';
import { NONE } from './renumber.js';
import type { Tree } from './tree.js';

export function useTreeMethods<T>(context: FeatureContext<T>, tree: Tree<T>): void {
  const { place, jumps, events, extend, update } = context;
  const { nodes } = tree;
  const find = (method: string, id: unknown): number => {
    check(isId(id), `the id of ${method}`, id, 'a string or a number');
    return tree.nodeOf(id);
  };
  const toggle = (method: string, id: ItemId, expanded: boolean): void => {
    check(isId(id), `the id of ${method}`, id, 'a string or a number');
    update(() => {
      const node = tree.nodeOf(id);
      if (node === NONE) nodes.folding.chooseAhead(id, expanded);
      else tree.setExpanded(node, expanded);
    });
  };

  /** A `reveal` that came before the items. Like any jump, it gives way to a later move. */
  const waiting = context.retain<{ reveal?: (() => unknown) | undefined; moves?: number }>('tree reveal', () => ({}));
  extend('view', {
    onChange() {
      const { reveal, moves } = waiting;
      if (!reveal || !nodes.total) return;
      waiting.reveal = undefined;
      if (moves === place.moves) events.defer(reveal);
    },
    async seekId(id, arrive) {
      const node = tree.nodeOf(id);
      const isShown = node !== NONE && tree.openTo(node) >= 0;
      if (isShown) arrive();
      return isShown;
    },
  });

  const api: TreeMethods<T> = {
    expand: (id) => toggle('expand', id, true),
    collapse: (id) => toggle('collapse', id, false),
    expandAll: () => update(() => tree.setAllExpanded(true)),
    collapseAll: () => update(() => tree.setAllExpanded(false)),
    reveal(id, options) {
      const node = find('reveal', id);
      let index = -1;
      update(() => {
        const mayCome = node === NONE && (!nodes.total || nodes.isOpenEnded);
        Object.assign(waiting, { reveal: mayCome ? () => api.reveal(id, options) : undefined, moves: place.moves });
        if (node !== NONE) index = tree.openTo(node);
        if (index >= 0) jumps.toIndex(index, options);
      });
      return index >= 0;
    },
    insertChildren(parentId, index, items) {
      const parentNow = (): number => (parentId === null ? NONE : find('insertChildren', parentId));
      const exists = (): boolean => parentId === null || parentNow() !== NONE;
      check(context.isDestroyed || exists(), 'the parentId of insertChildren', parentId, "a node's id, or null");
      check(typeof index === 'number' && !Number.isNaN(index), 'the index of insertChildren', index, 'a number');
      checkItems('the items of insertChildren', items);
      update(() => exists() && tree.insert(parentNow(), Math.max(0, Math.floor(index)), items));
    },
    getParent(id) {
      const parent = tree.parentOf(find('getParent', id));
      return parent === NONE ? undefined : nodes.get(parent);
    },
    getChildren(id) {
      const node = id === null ? NONE : find('getChildren', id);
      return id !== null && node === NONE ? [] : Array.from(tree.childrenOf(node), (child) => nodes.get(child) as T);
    },
  };
  addMethods(context, api);
  context.defineProperty('expanded', {
    get: () => tree.expandedIds,
    set(given) {
      const open = given ?? [];
      checkIds('expanded', open);
      tree.setFolding({ depth: 0, open, closed: [] });
    },
  });
}
