import type { FeatureContext } from '../../builder/context.js';
import { checkItems } from '../../common/checks.js';
import type { DataChange } from '../../core/data/source.js';
import { LOADED } from './fetched.js';
import { NONE } from './renumber.js';
import type { Tree } from './tree.js';

interface Load {
  key: unknown;
  /** Where the node last was. */
  node: number;
  controller: AbortController;
  hasFailed: boolean;
}

export type LoadState = 'loading' | 'failed' | undefined;

/** Fetches the children of the branches that are open and shown, and gives that up when they no longer are. */
export class Loader<T> {
  /** By the node's key. */
  readonly #loads = new Map<unknown, Load>();
  readonly #tree: Tree<T>;
  readonly #context: FeatureContext<T>;

  constructor(context: FeatureContext<T>, tree: Tree<T>) {
    this.#context = context;
    this.#tree = tree;
  }

  readonly isBusy = (): boolean => [...this.#loads.values()].some(({ hasFailed }) => !hasFailed);

  /** For a row that is being drawn. A branch that is open only by its depth is fetched no sooner than that. */
  stateAt(index: number): LoadState {
    if (!this.#tree.config.loadChildren) return undefined;
    const { frame, model } = this.#context;
    // Paper has thousands of rows, and cannot wait for an answer. It only shows that the children have not come.
    if (!frame.isFlowing) this.#start(index);
    const load = this.#loads.get(model.keyAt(index));
    if (load) return load.hasFailed ? 'failed' : 'loading';
    return frame.isFlowing && this.#isWanted(index) ? 'loading' : undefined;
  }

  /** Tries the branch at `index` again, or else all that have failed. Returns whether there was one. */
  retry(index?: number): boolean {
    const { model, update } = this.#context;
    const failed = [...this.#loads.values()].filter(
      ({ key, hasFailed }) => hasFailed && (index === undefined || key === model.keyAt(index)),
    );
    update(() => {
      for (const load of failed) {
        this.#loads.delete(load.key);
        this.#start(this.#indexOf(load));
      }
    });
    return failed.length > 0;
  }

  readonly onChange = ({ splices }: DataChange): void => {
    const tree = this.#tree;
    if (!tree.config.loadChildren || !tree.isShown) return this.stop();
    for (const load of this.#loads.values()) if (!this.#isWanted(this.#indexOf(load))) this.#drop(load);
    let shift = 0;
    for (const { index, removed, added } of splices ?? [{ index: 0, removed: 0, added: tree.view.total }]) {
      this.startIn(index + shift, index + shift + added);
      shift += added - removed;
    }
  };

  /** Fetches for those of some rows that have been opened by name, whether or not they are drawn. */
  startIn(from: number, to: number): void {
    const { view, config } = this.#tree;
    const { nodes } = view.rows;
    for (let index = from; config.loadChildren && index < to; index++)
      if (view.choiceFor(nodes[index] as number)) this.#start(index);
  }

  stop(): void {
    for (const load of this.#loads.values()) this.#drop(load);
  }

  #drop({ key, controller }: Load): void {
    this.#loads.delete(key);
    // The listeners of the signal may call the list.
    this.#context.events.defer(() => controller.abort());
  }

  #indexOf(load: Load): number {
    const { nodes, view } = this.#tree;
    const isIt = (item: T | undefined): boolean => this.#context.model.keyOf(item as T) === load.key;
    if (!nodes.isLoaded(load.node) || !isIt(nodes.get(load.node))) load.node = nodes.findIndex(isIt);
    return load.node === NONE ? -1 : view.indexAt(load.node);
  }

  #isWanted(index: number): boolean {
    const tree = this.#tree;
    const { nodes, depths } = tree.view.rows;
    return (
      index >= 0 && tree.isUnloaded(nodes[index] as number) && tree.isExpanded(nodes[index] as number, depths[index])
    );
  }

  #start(index: number): void {
    const { model, events } = this.#context;
    if (!this.#isWanted(index) || this.#loads.has(model.keyAt(index))) return;
    const load = {
      key: model.keyAt(index),
      node: model.sourceIndexAt(index),
      controller: new AbortController(),
      hasFailed: false,
    };
    const item = model.source.get(index) as T;
    this.#loads.set(load.key, load);
    events.defer(() => void this.#fetch(load, item));
  }

  async #fetch(load: Load, item: T): Promise<void> {
    const { update, events } = this.#context;
    const isCurrent = (): boolean => this.#loads.get(load.key) === load;
    try {
      if (!isCurrent()) return;
      const children = await this.#tree.config.loadChildren?.(item, { signal: load.controller.signal });
      if (!isCurrent()) return;
      checkItems('the answer of loadChildren', children);
      update(() => this.#takeIn(load, children as readonly T[]));
    } catch (error) {
      // What has been given up may fail as it likes.
      if (load.controller.signal.aborted) return;
      update(() => {
        load.hasFailed = true;
        events.report(error, 'tree.loadChildren');
      });
    }
  }

  #takeIn(load: Load, children: readonly T[]): void {
    const { model } = this.#context;
    const tree = this.#tree;
    const { nodes } = tree;
    this.#indexOf(load);
    const { node } = load;
    // What was put there meanwhile may be in the answer too.
    const present = new Set(
      Array.from(tree.view.branches.siblings.childrenOf(node), (child) => model.keyOf(nodes.get(child) as T)),
    );
    nodes.origins[node] = LOADED;
    this.#loads.delete(load.key);
    tree.insert(
      node,
      Infinity,
      children.filter((child) => !present.has(model.keyOf(child))),
    );
  }
}
