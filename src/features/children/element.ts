import { builtIn } from '../../builder/built-in.js';
import type { FeatureContext } from '../../builder/context.js';
import { tellOfEdit } from '../../builder/edits.js';
import type { VListFeature } from '../../builder/feature.js';
import { windowOf } from '../../common/listen.js';
import { ROW_TEMPLATE } from '../../contract/content.js';
import type { FeatureController } from '../../contract/controller.js';
import type { FeatureCode, Host } from '../../contract/host.js';
import type { Source } from '../../core/data/source.js';
import { addedBy, changeOf, spliced } from '../../core/data/splices.js';
import { isNode } from '../../core/render/fill.js';
import { isItem, isRow } from '../../core/render/row-parent.js';
import type { RenderRowProperties } from '../render-row/definition.js';
import type { SelectionProperties } from '../selection/definition.js';
import { useRevealing } from './fragment.js';
import { Identities } from './identity.js';
import { rowsOfChildren } from './rows.js';
import styles from './styles.css';
import { Touches } from './touches.js';
import { ChildTree } from './tree.js';

type ChildrenProperties = RenderRowProperties & Pick<SelectionProperties, 'pruneSelection'>;

const WATCHED = { childList: true, subtree: true, attributeFilter: ['id', 'data-id', 'slot'] };
/** A filter, a group, a sort or a find may read anything in a child. */
const WATCHED_WHOLLY = { childList: true, subtree: true, attributes: true, characterData: true };

/** Keeps the element's children and the list's items the same, whichever of the two is changed. */
export class Children implements FeatureController {
  #context: FeatureContext<Element> | undefined;
  /** The items as given, before any step of the view. */
  #given: Source<Element> | undefined;
  #isContentRead = false;
  #observer: MutationObserver | undefined;
  /** The items as they were when the children were last read or written. Methods may have added some that are no nodes. */
  #items: readonly Element[] = [];
  /**
   * What may have happened to the children since then: only what `#touches` holds, anything (`stale`), or even that
   * each holds the content of another (`rewritten`).
   */
  #state: 'current' | 'touched' | 'stale' | 'rewritten' = 'stale';
  readonly #touches: Touches;
  readonly #identities = new Identities();
  readonly #tree: ChildTree;
  readonly #host: Host<ChildrenProperties>;

  constructor(host: Host<ChildrenProperties>) {
    const tree = (this.#tree = new ChildTree(host.element));
    this.#host = host;
    this.#touches = new Touches(tree);
    tree.letPageMoveChildren();
  }

  poll(): void {
    this.#hear(this.#observer?.takeRecords() ?? []);
  }

  reads(): unknown[] {
    return [this.#isTemplated];
  }

  features(): VListFeature<unknown>[] {
    const setup = (context: FeatureContext<unknown>): void => this.#setUp(context as FeatureContext<Element>);
    return [builtIn({ name: 'children', phase: 'items', setup })];
  }

  hostUpdated(): void {
    const { element, data } = this.#host;
    if (data.kind !== 'children') return this.hostDisconnected();
    if (!this.#observer && element.isConnected) {
      this.#observer = new (windowOf(element).MutationObserver)((records) => this.#hear(records));
      this.#observe();
    }
    const context = this.#context;
    if (this.#state === 'touched') context?.update(() => this.#readTouched());
    if (this.#state === 'current') return;
    context?.update(() => {
      context.replace(() => this.#read());
      // The page's children count toward `max-items`, as the items that a method adds do.
      tellOfEdit(context, 'replace', [], 0);
    });
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#observer = undefined;
    this.#state = 'stale';
  }

  #observe(): void {
    this.#observer?.observe(this.#host.element, this.#isContentRead ? WATCHED_WHOLLY : WATCHED);
  }

  /** With a template, a child is only data, which the template may or may not put into its row. */
  get #isTemplated(): boolean {
    const { element, lightDom } = this.#host;
    const hasTemplate = lightDom.templates.some((each) => each.matches(ROW_TEMPLATE));
    return hasTemplate || !!(element.template ?? element.renderRow) || this.#host.options.layout === 'table';
  }

  #setUp(context: FeatureContext<Element>): void {
    this.#context = context;
    const { extend, renderer } = context;
    const noteReaders = (): void => {
      const wasRead = this.#isContentRead;
      this.#isContentRead =
        context.model.source !== this.#given || context.points.view.all.some((each) => each.readsContent?.());
      if (this.#isContentRead !== wasRead) this.#observe();
    };
    renderer.clear();
    extend(
      'rows',
      rowsOfChildren(context, this.#tree, this.#isTemplated, (change) => this.#quietly(change)),
    );
    extend('view', {
      step: (source) => {
        this.#given = source;
        return source;
      },
      onChange: () => {
        context.model.given.writeBack?.();
        this.#write();
        noteReaders();
      },
    });
    extend('frame', { onFrame: noteReaders });
    if (this.#state !== 'current') context.replace(() => this.#read());
    useRevealing(context, this.#host.element);
    context.destroyHandlers.push(() => {
      renderer.clear();
      this.#context = undefined;
    });
  }

  #read(): void {
    const { model } = this.#context as FeatureContext<Element>;
    const isRewritten = this.#state === 'rewritten';
    const children = this.#quietly(() => this.#tree.read(!this.#isTemplated));
    const items = [...children];
    // What was added through a method and is no element has no place in the markup.
    this.#given?.items.forEach((item, index) => isNode(item) || items.splice(index, 0, item));
    this.#take(items);
    this.#identities.follow(children, model, isRewritten);
    this.#given?.replace(items);
    model.source.rearrange?.();
  }

  /** Takes in a few changes to the children at the cost of those. It leaves the state as it is if it cannot. */
  #readTouched(): void {
    const context = this.#context as FeatureContext<Element>;
    const { model } = context;
    const old = this.#items;
    const isInStep = (): boolean =>
      this.#state === 'touched' && this.#given === model.given && model.given.items === old;
    const edit = this.#quietly(() => isInStep() && this.#touches.editOf(old, !this.#isTemplated));
    if (!edit) return;
    const { splices, removed, added } = edit;
    if (!splices.length) return this.#take(old);

    // A child that has given way to one with its key lives on in that.
    const keys = new Map([...removed].map(([index, child]) => [index, model.keyOf(child)]));
    this.#identities.followEdit(removed.values(), added, model);
    const targets = new Map(addedBy(splices).map((index, count) => [model.keyOf(added[count] as Element), index]));
    const movedTo = (index: number): number => targets.get(keys.get(index)) ?? -1;
    let next = 0;
    const items = spliced([...old], splices, () => added[next++] as Element);
    this.#take(items);
    context.edit(changeOf(splices, removed.size && added.length ? movedTo : undefined), () =>
      model.given.replace(items),
    );
    // The selection is pruned only when the items are replaced.
    if (removed.size && this.#host.element.pruneSelection) context.replace(() => undefined);
    if (added.length > removed.size)
      tellOfEdit(context, 'insert', [], splices.findLast((splice) => splice.added)?.index ?? 0);
  }

  #take(items: readonly Element[]): void {
    this.#items = items;
    this.#state = 'current';
    this.#touches.clear();
  }

  /** Makes the markup show an edit through the list's methods. */
  #write(): void {
    const [old, items = []] = [this.#items, this.#given?.items];
    if (this.#state !== 'current' || this.#host.data.kind !== 'children' || items === old) return;
    // Only the stretch that differs is written, with a child on each side to place it by.
    const shorter = Math.min(old.length, items.length);
    let [head, tail] = [0, 0];
    while (head < shorter && old[head] === items[head]) head++;
    while (head + tail < shorter && old[old.length - 1 - tail] === items[items.length - 1 - tail]) tail++;
    while (head && !isNode(old[--head]));
    while (tail && !isNode(old[old.length - 1 - --tail]));
    const stretchOf = (all: readonly Element[]): Element[] => all.slice(head, all.length - tail).filter(isNode);
    this.#quietly(() => this.#tree.write(stretchOf(old), stretchOf(items)));
    this.#items = items;
    // Changes of the page's that `#quietly` has just taken in refer to the old items, so all are read again.
    if ((this.#state as string) === 'touched') this.#state = 'stale';
  }

  /** Runs a change that the list itself makes to the DOM, and drops the observer's records of it. */
  #quietly<Result>(change: () => Result): Result {
    this.poll();
    const result = change();
    this.#observer?.takeRecords();
    return result;
  }

  #hear(records: MutationRecord[]): void {
    const { element } = this.#host;
    const tree = this.#tree;
    for (const { type, target, addedNodes, removedNodes, attributeName } of records) {
      const isAmongChildren = target === element || tree.hasRow(target);
      const removed = new Set(removedNodes);
      const nodes = [...removed, ...addedNodes];
      const lostRow =
        [...removed].some((node) => tree.hasRow(node)) || (attributeName === 'slot' && tree.hasRow(target));
      const movesOurs = nodes.some(
        (node) => tree.isHome(node) || (isRow(node) && (node as Element).matches('[data-child]')),
      );
      const items = isAmongChildren ? nodes.filter((node) => isItem(node) && !tree.isContentOf(target, node)) : [];
      const isOnChild =
        type === 'attributes' &&
        !isRow(target) &&
        !tree.isContentOf(target.parentNode, target) &&
        tree.standInOf(target).parentNode === element;
      const changed = isOnChild ? (target as Element) : this.#isContentRead && tree.childAround(target);
      if (lostRow) this.#state = 'rewritten';
      else if (isAmongChildren && movesOurs) this.#state = this.#state === 'rewritten' ? 'rewritten' : 'stale';
      else if (!items.length && !changed) continue;
      else if (this.#state === 'current') this.#state = 'touched';

      if (this.#state === 'touched') {
        if (changed) this.#touches.note(changed, false);
        for (const node of items) this.#touches.note(node as Element, !removed.has(node));
      }
      this.#host.changed('items');
    }
  }
}

export default { styles, attach: (host) => new Children(host) } satisfies FeatureCode<ChildrenProperties>;
