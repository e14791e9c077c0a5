import { builtIn } from '../../builder/built-in.js';
import type { FeatureContext } from '../../builder/context.js';
import type { VListFeature } from '../../builder/feature.js';
import { windowOf } from '../../common/listen.js';
import { isSameList } from '../../common/memo.js';
import { ROW_TEMPLATE } from '../../contract/content.js';
import type { FeatureController } from '../../contract/controller.js';
import type { FeatureCode, Host } from '../../contract/host.js';
import type { Source } from '../../core/data/source.js';
import type { DrawnRow, Slot } from '../../core/render/extension.js';
import { isNode } from '../../core/render/fill.js';
import { isItem, isRow } from '../../core/render/row-parent.js';
import type { RenderRowProperties } from '../render-row/definition.js';
import { useRevealing } from './fragment.js';
import { Identities } from './identity.js';
import styles from './styles.css';
import { ChildTree, move, moveBefore } from './tree.js';

const WATCHED = { childList: true, subtree: true, attributeFilter: ['id', 'data-id', 'slot'] };
/** A filter, a group or a sort may read anything in a child. */
const WATCHED_WHOLLY = { childList: true, subtree: true, attributes: true, characterData: true };

/** Keeps the element's children and the list's items the same, whichever of the two is changed. */
export class Children implements FeatureController {
  #context: FeatureContext<Element> | undefined;
  /** The items as given, before any step of the view. */
  #given: Source<Element> | undefined;
  #isArranged = false;
  #observer: MutationObserver | undefined;
  /** The children as they were last read or written. */
  #items: readonly Element[] = [];
  /** `rewritten` is a change after which any child may hold the content of another. */
  #state: 'current' | 'stale' | 'rewritten' = 'stale';
  readonly #identities = new Identities();
  readonly #tree: ChildTree;
  readonly #host: Host<RenderRowProperties>;

  constructor(host: Host<RenderRowProperties>) {
    const { element } = host;
    const tree = (this.#tree = new ChildTree(element));
    this.#host = host;
    // A framework takes a drawn child to be the element's own still.
    for (const name of ['insertBefore', 'moveBefore', 'removeChild', 'replaceChild'] as const) {
      const method = Reflect.get(element, name) as ((...nodes: (Node | null)[]) => unknown) | undefined;
      const value = (...nodes: (Node | null)[]): unknown => {
        const child = nodes.at(-1) ?? null;
        const standIn = tree.standInOf(child);
        if (child && standIn !== child) moveBefore(child, standIn as Node);
        return method?.apply(element, nodes);
      };
      if (method) Object.defineProperty(element, name, { value, configurable: true, writable: true });
    }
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
    if (this.#state !== 'current') this.#context?.replace(() => this.#read());
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#observer = undefined;
    this.#state = 'stale';
  }

  #observe(): void {
    this.#observer?.observe(this.#host.element, this.#isArranged ? WATCHED_WHOLLY : WATCHED);
  }

  /** Whether a node is a child or lies in one. What the list draws around a child is neither. */
  #isInChild(node: Node): boolean {
    const { element } = this.#host;
    let top = node;
    while (top.parentNode && top.parentNode !== element && !this.#tree.hasRow(top.parentNode)) top = top.parentNode;
    return top !== element && isItem(top) && this.#tree.standInOf(top).parentNode === element;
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
    const isTemplated = this.#isTemplated;
    renderer.clear();
    extend('rows', {
      ...(!isTemplated && {
        content: {
          template: undefined,
          renderRow: (row, item) => isNode(item) || (row.textContent = String(item)),
          recycle: true,
        },
      }),
      arrange: (slots) => this.#quietly(() => this.#arrange(slots, isTemplated)),
      release: ({ element }) =>
        this.#quietly(() => {
          if (this.#tree.hasRow(element)) this.#tree.unwrap(element, !isTemplated);
          else if (!isTemplated) element.replaceChildren();
          element.remove();
        }),
    });
    extend('view', {
      step: (source) => {
        this.#given = source;
        return source;
      },
      onChange: () => {
        this.#write();
        const wasArranged = this.#isArranged;
        this.#isArranged = context.model.source !== this.#given;
        if (this.#isArranged !== wasArranged) this.#observe();
      },
    });
    if (this.#state !== 'current') context.replace(() => this.#read());
    useRevealing(context, this.#host.element);
    context.destroyHandlers.push(() => {
      renderer.clear();
      this.#context = undefined;
    });
  }

  #arrange(slots: readonly (Slot & Partial<DrawnRow>)[], isTemplated: boolean): boolean {
    const { model, renderer } = this.#context as FeatureContext<Element>;
    const rows = slots.filter((slot): slot is DrawnRow => slot.index !== undefined);
    const childOf = ({ index }: DrawnRow): Element => model.source.get(index) as Element;
    const isInPlace =
      !isTemplated &&
      // In WebKit the rows have a parent of their own.
      renderer.host === this.#host.element &&
      rows.every(
        (row, position) =>
          isNode(childOf(row)) &&
          (!position || model.givenIndex(row.index) > model.givenIndex((rows[position - 1] as DrawnRow).index)),
      );
    for (const row of rows) {
      const { element } = row;
      const child = childOf(row);
      if (!isNode(child)) continue;
      element.dataset.child ??= isTemplated ? 'data' : '';
      if (isInPlace) this.#tree.wrap(element, child);
      else if (this.#tree.sendAway(element, child) && !isTemplated && child.parentNode !== element)
        move(child, element, null);
    }
    if (!isInPlace) return false;
    const { element: host } = this.#host;
    let next: Node | null = null;
    const annexes = new Set<Slot | undefined>(rows.map(({ annex }) => annex));
    for (const slot of slots.filter((each) => !annexes.has(each)).reverse()) {
      const { element, annex } = slot;
      const isAstray = slot.index === undefined && element.nextSibling !== next;
      if (isAstray || element.parentNode !== host) move(element, host, next);
      if (annex && element.nextSibling !== annex.element) move(annex.element, host, element.nextSibling);
      if (annex) annex.order = -1;
      slot.order = -1;
      next = element;
    }
    return true;
  }

  #read(): void {
    const { model } = this.#context as FeatureContext<Element>;
    const isRewritten = this.#state === 'rewritten';
    const children = (this.#items = this.#quietly(() => this.#tree.read(!this.#isTemplated)));
    const items = [...children];
    // What was added through a method and is no element has no place in the markup.
    this.#given?.items.forEach((item, index) => isNode(item) || items.splice(index, 0, item));
    this.#state = 'current';
    this.#identities.follow(children, model, isRewritten);
    this.#given?.replace(items);
    model.source.rearrange?.();
  }

  /** Makes the markup show an edit through the list's methods. */
  #write(): void {
    const children = this.#given?.items.filter(isNode) ?? [];
    if (this.#state !== 'current' || this.#host.data.kind !== 'children' || isSameList(this.#items, children)) return;
    this.#quietly(() => this.#tree.write(this.#items, children));
    this.#items = children;
  }

  /** Runs a change of our own, which is no news. */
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
      const nodes = [...addedNodes, ...removedNodes];
      const lostRow =
        [...removedNodes].some((node) => tree.hasRow(node)) || (attributeName === 'slot' && tree.hasRow(target));
      const isNews =
        type === 'childList'
          ? isAmongChildren &&
            nodes.some(
              (node) => isItem(node) || tree.isHome(node) || (isRow(node) && (node as Element).matches('[data-child]')),
            )
          : type === 'attributes' && !isRow(target) && tree.standInOf(target).parentNode === element;
      if (!isNews && !lostRow && !(this.#isArranged && this.#isInChild(target))) continue;
      this.#state = lostRow || this.#state === 'rewritten' ? 'rewritten' : 'stale';
      this.#host.changed('items');
    }
  }
}

export default { styles, attach: (host) => new Children(host) } satisfies FeatureCode<RenderRowProperties>;
