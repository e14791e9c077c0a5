import { addMethods, type FeatureContext } from '../../builder/context.js';
import type { TreeMethods } from '../../builder/methods.js';
import { checkIds, checkItems } from '../../common/checks.js';
import { check } from '../../common/errors.js';
import { isId, type ItemId } from '../../core/data/ids.js';
import type { Loader } from './loader.js';
import { NONE } from './renumber.js';
import type { Tree } from './tree.js';

/** A jump to a node that is still on its way. Like any jump, it gives way to a later move. */
interface WaitingJump {
  id: ItemId;
  arrive(index: number): void;
  /** Answers `scrollToId`. */
  settle?(isShown: boolean): void;
  moves: number;
}

export function useTreeMethods<T>(context: FeatureContext<T>, tree: Tree<T>, loader: Loader<T>): void {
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

  const waiting = context.retain<{ jump?: WaitingJump | undefined }>('vlist:tree reveal', () => ({}));
  const giveUp = (): void => {
    waiting.jump?.settle?.(false);
    waiting.jump = undefined;
  };
  /** Opens the way to the node, and returns whether it is shown. Call it in an update. */
  const seek = (wanted: Omit<WaitingJump, 'moves'>): boolean => {
    const node = tree.nodeOf(wanted.id);
    const index = node === NONE ? -1 : tree.openTo(node);
    if (index >= 0) wanted.arrive(index);
    // No answer is held back for items that nobody may ever give.
    const mayCome = node === NONE && (loader.isBusy() || nodes.isOpenEnded || (!nodes.total && !wanted.settle));
    waiting.jump = mayCome ? { ...wanted, moves: place.moves } : undefined;
    if (!mayCome) wanted.settle?.(index >= 0);
    return index >= 0;
  };
  const seekAgain = (): void => {
    const { jump } = waiting;
    if (!jump || (!nodes.total && !jump.settle)) return;
    if (jump.moves !== place.moves) return giveUp();
    const isDue = tree.nodeOf(jump.id) !== NONE || !(loader.isBusy() || nodes.isOpenEnded);
    if (isDue) events.defer(() => waiting.jump === jump && update(() => seek(jump)));
  };
  extend('view', {
    onChange: seekAgain,
    seekId: (id, arrive) => new Promise((settle) => seek({ id, arrive, settle })),
    endSeek: giveUp,
  });
  // A branch that fails changes no item.
  extend('frame', { onFrame: seekAgain });
  context.destroyHandlers.push(
    () => (context.isDestroyed || !context.uses('withTree')) && waiting.jump?.settle && giveUp(),
  );

  const api: TreeMethods<T> = {
    expand: (id) => toggle('expand', id, true),
    collapse: (id) => toggle('collapse', id, false),
    expandAll: () => update(() => tree.setAllExpanded(true)),
    collapseAll: () => update(() => tree.setAllExpanded(false)),
    reveal(id, options) {
      find('reveal', id);
      let isShown = false;
      update(() => {
        giveUp();
        isShown = seek({ id, arrive: (index) => jumps.toIndex(index, options) });
      });
      return isShown;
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
