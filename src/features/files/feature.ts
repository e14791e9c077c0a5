import { builtIn } from '../../builder/built-in.js';
import type { FeatureContext } from '../../builder/context.js';
import { editItems } from '../../builder/edits.js';
import type { ViewExtension } from '../../builder/extensions.js';
import type { VListFeature } from '../../builder/feature.js';
import type { Source, Splice } from '../../core/data/source.js';
import { addArrived, arrivalOf } from '../edges/arrival.js';
import { setOpenEnded, tellOfEdges } from '../edges/beyond.js';
import { MissedEdits } from './missed-edits.js';

/** What rows that are still arriving need of the list, beyond its methods. */
export class Receiver {
  #context: FeatureContext<unknown> | undefined;
  /** How many of the last items the page has put after the file's rows, in one edition of the items. */
  #trailing: { count: number; edition: object | undefined } = { count: 0, edition: undefined };
  #isReceiving = false;
  readonly #missed = new MissedEdits();

  readonly feature: VListFeature<unknown>;

  constructor(edges: Pick<ViewExtension<unknown>, 'beyond' | 'retryBeyond'>) {
    this.feature = builtIn({
      name: 'the arriving rows',
      phase: 'items',
      setup: (context) => {
        this.#context = context;
        context.extend('view', {
          ...edges,
          onSplice: (splices, edition) => this.#follow(context, splices, edition),
          onMissedEdit: (id, changes) => {
            if (this.#isReceiving) this.#missed.add(id, changes);
          },
        });
      },
    });
  }

  /** Gives new rows of the file as the page's edits have left them, which were made before they came. */
  withMissedEdits(items: unknown[]): unknown[] {
    return this.#context ? this.#missed.applyTo(items, this.#context.model) : items;
  }

  /** Adds rows of the file after its earlier ones. What the page has appended meanwhile stays last. */
  add(items: unknown[]): void {
    const context = this.#context;
    if (!items.length) return;
    context?.update(() => {
      const { total, edition } = context.model.given;
      const count = this.#trailingIn(edition);
      const index = total - count;
      context.geometry.checkTotal(total + items.length);
      addArrived(context, () => {
        editItems(context, { splices: [{ index, removed: 0, added: items.length }], added: items });
        this.#trailing = { count, edition: context.model.given.edition };
        context.edited('insert', [], index);
      });
    });
  }

  tellOfEdges(): void {
    if (this.#context) tellOfEdges(this.#context);
  }

  /** The view that sorts, filters or groups the items, if there is one. Each item that is added then has its cost. */
  get view(): Source<unknown> | undefined {
    const model = this.#context?.model;
    return model?.source === model?.given ? undefined : model?.source;
  }

  /** The index at which a jump or a restore is aimed, or -1. */
  get awaitedIndex(): number {
    const anchor = this.#context?.place.anchor;
    return anchor?.align === undefined ? -1 : anchor.index;
  }

  setOpenEnded(isOpenEnded: boolean): void {
    this.#isReceiving = isOpenEnded;
    if (!isOpenEnded) this.#missed.clear();
    if (!this.#context) return;
    if (!isOpenEnded) arrivalOf(this.#context).removedNodes.clear();
    setOpenEnded(this.#context, isOpenEnded);
  }

  /** Has the place and the selection pass from an item with no id to the one that takes its place. */
  passOn(old: unknown, item: unknown): void {
    const model = this.#context?.model;
    if (Object(item) === item) model?.knowAs(item, model.keyOf(old));
  }

  /** Items that have been replaced as a whole have nothing after them. */
  #trailingIn(edition: object | undefined): number {
    return edition === this.#trailing.edition ? this.#trailing.count : 0;
  }

  #follow({ model }: FeatureContext<unknown>, splices: readonly Splice[], edition: object | undefined): void {
    const growth = splices.reduce((sum, { added, removed }) => sum + added - removed, 0);
    let count = this.#trailingIn(edition);
    const boundary = model.given.total - growth - count;
    for (const { index, removed, added } of splices) {
      if (index >= boundary) count += added - removed;
      else if (removed !== added) count -= Math.max(0, index + removed - boundary);
    }
    this.#trailing = { count, edition: model.given.edition };
  }
}
