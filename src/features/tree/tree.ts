import type { FeatureContext } from '../../builder/context.js';
import type { NestingRule } from '../../builder/arrangement.js';
import { editItems } from '../../builder/edits.js';
import type { Hierarchy, NodeState, TreePlacement } from '../../builder/hierarchy.js';
import { Memo } from '../../common/memo.js';
import { toFlag } from '../../contract/settings.js';
import type { ItemId } from '../../core/data/ids.js';
import type { ItemEdit } from '../../core/data/source.js';
import { moveOf } from '../../core/data/splices.js';
import { extractBranches, isWithin, type TreeEdit } from './edits.js';
import type { TreeConfig } from './config.js';
import { AS_GIVEN, OWED } from './fetched.js';
import { ALL_LEVELS, type FoldingState } from './folding.js';
import { holdingPlace } from './hold-place.js';
import { insetAt, widestInsetOf } from './insets.js';
import { Nodes } from './nodes.js';
import { NONE } from './renumber.js';
import { Shape } from './shape.js';
import { TreeView } from './tree-view.js';

/** To climb this many levels costs less than to remember a depth. */
const SHALLOW = 32;

/** The tree of one list. It outlasts reconfiguration. */
export class Tree<T> implements Hierarchy<T> {
  config: TreeConfig<T> = {};
  /** Set once a template has been seen to draw its own toggle, for which no room has to be left. */
  hasOwnToggles = false;
  /** Hears among which rows branches have been opened or closed. One with no children yet changes no row by that. */
  onRefold: ((from: number, to: number) => void) | undefined;
  readonly nodes: Nodes<T>;
  readonly nesting: NestingRule<T> = {
    createView: (arrangement) => new TreeView(this.nodes, this.#context.model, arrangement),
  };
  readonly #depths = new Memo<Map<number, number>>();
  readonly #shape = new Memo<Shape<T>>();
  readonly #context: FeatureContext<T>;

  constructor(context: FeatureContext<T>) {
    this.#context = context;
    this.nodes = new Nodes(context.model);
  }

  get shape(): Shape<T> {
    const { config } = this;
    const { model, events } = this.#context;
    return this.#shape.get([config.children, config.parent], () => new Shape(config, model, events.report));
  }

  get view(): TreeView<T> {
    return this.#context.model.source as TreeView<T>;
  }

  /** False while the features are being set up, and if a user's feature shows the nodes in its own way. */
  get isShown(): boolean {
    return this.view instanceof TreeView;
  }

  get childrenField(): string | undefined {
    return typeof this.config.children === 'string' ? this.config.children : undefined;
  }

  get matches(): Hierarchy<T>['matches'] {
    const { nodes } = this;
    const { filter, matchCount } = this.view.branches;
    if (!filter) return nodes;
    let found: Int32Array | undefined;
    const all = (): Int32Array => (found ??= nodes.parents.map((_, node) => node).filter((node) => filter.keeps(node)));
    return {
      total: matchCount,
      sourceIndexAt: (index) => all()[index] as number,
      get items() {
        return Array.from(all(), (node) => nodes.get(node) as T);
      },
    };
  }

  get widestInset(): number {
    return widestInsetOf(this.config, this.nodes.total, (node) => this.depthOf(node));
  }

  /** What is open with no filter, and then the ids that no node has yet. */
  get expandedIds(): ItemId[] {
    const { folding } = this.nodes;
    const { siblings } = this.view.branches;
    const open: number[] = [];
    let level = [...siblings.childrenOf(NONE)];
    for (let depth = 0; depth < folding.depth && level.length; depth++) {
      const branches = level.filter(
        (node) => siblings.startOf(node + 1) > siblings.startOf(node) || this.#loadsUnasked(node),
      );
      for (const node of branches) if (folding.choiceFor(node) === undefined) open.push(node);
      level = branches.flatMap((node) => [...siblings.childrenOf(node)]);
    }
    for (let node = 0; node < folding.marks.length; node++) if (folding.choiceFor(node)) open.push(node);
    return [...Array.from(Int32Array.from(open).sort(), (node) => this.idOf(node)), ...folding.waitingIds(true)];
  }

  idOf(node: number): ItemId {
    return this.#context.model.idOf(this.nodes.get(node) as T, node);
  }

  /** The drawn rows come first, since it is mostly one of those and a search of a million nodes takes a while. */
  nodeOf(id: ItemId): number {
    const { model, renderer } = this.#context;
    for (const index of renderer.rows.keys()) if (model.keyAt(index) === id) return model.sourceIndexAt(index);
    return model.sourceIndexOf(id);
  }

  walk(): Int32Array {
    return this.view.walk();
  }

  parentOf(node: number): number {
    return this.nodes.parents[node] ?? NONE;
  }

  depthOf(node: number): number {
    const { parents, edition } = this.nodes;
    // A walk through all nodes asks for each after its parent, and must not climb a deep tree every time.
    const known = this.#depths.get([edition], () => new Map());
    let [depth, each] = [0, parents[node] ?? NONE];
    for (; each !== NONE && !known.has(each); each = parents[each] as number) depth++;
    if (each !== NONE) depth += (known.get(each) as number) + 1;
    if (depth > SHALLOW) known.set(node, depth);
    return depth;
  }

  /** From its parent up. */
  ancestorsOf(node: number): number[] {
    const { parents } = this.nodes;
    const ancestors: number[] = [];
    for (let each = parents[node] ?? NONE; each !== NONE; each = parents[each] as number) ancestors.push(each);
    return ancestors;
  }

  childrenOf(node: number): Int32Array {
    return this.view.branches.childrenOf(node);
  }

  contains(top: number, node: number): boolean {
    return isWithin(this.nodes.parents, node, new Set([top]));
  }

  hasChildren(node: number): boolean {
    return this.#hasKnownChildren(node) || this.isUnloaded(node);
  }

  /** Whether a node is said to have children that the list has not got. */
  isUnloaded(node: number): boolean {
    const { nodes, shape } = this;
    const { hasChildren, loadChildren } = this.config;
    if (!(hasChildren ?? loadChildren)) return false;
    if (nodes.origins[node] !== AS_GIVEN) return nodes.origins[node] === OWED;
    if (this.view.branches.siblings.childrenOf(node).length) return false;
    const item = nodes.get(node) as T;
    const said = shape.read(item, hasChildren ?? 'hasChildren');
    // Where nothing says so, any node may have some, but for one that has an empty array for them.
    if (said === undefined && !hasChildren) return !shape.childrenOf(item);
    // A CSV has words for it.
    return !!said && toFlag(said) && !/^(0|no)$/i.test(String(said));
  }

  isExpanded(node: number, depth = this.depthOf(node)): boolean {
    const { view } = this;
    if (this.#hasKnownChildren(node)) return view.isOpen(node, depth);
    const opensByDefault = (): boolean => !view.filtered && view.isOpen(node, depth) && this.#loadsUnasked(node);
    return this.isUnloaded(node) && (view.choiceFor(node) ?? opensByDefault());
  }

  stateOf(node: number, depth = this.depthOf(node)): NodeState {
    const hasChildren = this.hasChildren(node);
    return { depth, expanded: hasChildren && this.isExpanded(node, depth), hasChildren };
  }

  setExpanded(node: number, expanded: boolean): void {
    this.#context.update(() => this.#toggle([node], expanded, node));
  }

  expandSiblingsOf(node: number): void {
    const parent = this.parentOf(node);
    this.#toggle([...this.childrenOf(parent)], true, parent, node);
  }

  openTo(node: number): number {
    this.#context.update(() => {
      if (node === NONE || !this.view.branches.keeps(node)) return;
      const ancestors = this.ancestorsOf(node).reverse();
      const closed = ancestors.filter((each, depth) => !this.view.isOpen(each, depth));
      this.#commit(closed, true, closed[0] ?? NONE);
    });
    return this.view.indexAt(node);
  }

  /** Under a filter, this too lasts only as long as the filter. */
  setAllExpanded(expanded: boolean): void {
    const { filtered } = this.view;
    if (!filtered) return this.setFolding({ depth: expanded ? ALL_LEVELS : 0, open: [], closed: [] });
    this.#refold(() => {
      filtered.isOpen = expanded;
      filtered.exceptions.clear();
    });
  }

  setFolding(state: FoldingState): void {
    const reset = (): void => this.nodes.folding.reset(state);
    if (this.isShown) this.#refold(reset);
    else this.#context.replace(reset);
  }

  move(moved: readonly number[], placement: TreePlacement, target: number): boolean {
    const { nodes } = this;
    const parent = placement === 'into' ? target : this.parentOf(target);
    const all = new Set(moved);
    if (isWithin(nodes.parents, parent, all)) return false;
    // A node under another that moves goes along with that one.
    const tops = [...all].filter((node) => !isWithin(nodes.parents, this.parentOf(node), all));
    if (!tops.length) return true;
    this.#context.update(() => {
      const index = placement === 'into' ? nodes.total : target + Number(placement === 'after');
      this.#expectMore(parent);
      this.#edit({ ...moveOf(nodes, tops, index), parent });
      this.#context.edited('move');
    });
    return true;
  }

  /** Adds items before the child at `index` of those that are shown, or after the last. */
  insert(parent: number, index: number, items: readonly T[]): void {
    const { geometry, place, edited } = this.#context;
    if (!items.length) return;
    const at = this.childrenOf(parent)[index] ?? this.nodes.total;
    geometry.checkTotal(this.nodes.total + items.length);
    this.#expectMore(parent);
    const add = (): void =>
      this.#edit({ splices: [{ index: at, removed: 0, added: items.length }], added: items, parent });
    // A jump holds by itself, and may be waiting for these very items.
    if (place.anchor.align === undefined) holdingPlace(this.#context, parent, add);
    else add();
    edited('insert', [], at);
  }

  canAdopt(node: number): boolean {
    return node === NONE || this.shape.isNested || this.#context.model.ownId(this.nodes.get(node) as T) !== undefined;
  }

  extract(tops: readonly number[]): Map<number, T> {
    return extractBranches(tops, this.nodes, this.view.branches.siblings);
  }

  flatten(items: readonly T[]): readonly T[] {
    return this.shape.isNested ? this.shape.flatten(items).items : items;
  }

  insetAt(depth: number): string {
    return insetAt(this.config, depth, this.hasOwnToggles);
  }

  #edit(edit: TreeEdit<T>): void {
    editItems(this.#context, edit as ItemEdit<T>);
  }

  /** A node that gets a child before its own are loaded must still load those. */
  #expectMore(node: number): void {
    if (node !== NONE && this.config.loadChildren && this.isUnloaded(node)) this.nodes.origins[node] = OWED;
  }

  #hasKnownChildren(node: number): boolean {
    return this.view.branches.hasChildren(node);
  }

  /** Opening all levels must not fetch a tree that may have no end. */
  #loadsUnasked(node: number): boolean {
    return !!this.config.loadChildren && this.nodes.folding.depth < ALL_LEVELS && this.isUnloaded(node);
  }

  /** @param nodes Siblings. */
  #toggle(nodes: readonly number[], expanded: boolean, top: number, held = top): void {
    const depth = this.depthOf(nodes[0] ?? NONE);
    const changed = nodes.filter((node) => this.hasChildren(node) && this.isExpanded(node, depth) !== expanded);
    this.#commit(changed, expanded, top, held);
  }

  #commit(nodes: readonly number[], expanded: boolean, top: number, held = top): void {
    if (!nodes.length) return;
    this.#refold(() => nodes.forEach((node) => this.view.choose(node, expanded)), top, held);
    for (const node of nodes)
      this.#context.emitter.emit('tree:toggle', { item: this.nodes.get(node) as T, id: this.idOf(node), expanded });
  }

  #refold(change: () => void, top = NONE, held = top): void {
    const context = this.#context;
    context.update(() => {
      holdingPlace(context, held, () => context.reshow(() => this.view.refold(change, top)));
      const { rows } = this.view;
      const index = top === NONE ? 0 : rows.indexOf(top);
      if (index >= 0 && this.config.loadChildren)
        this.onRefold?.(index, top === NONE ? rows.nodes.length : rows.endOf(index));
    });
  }
}
