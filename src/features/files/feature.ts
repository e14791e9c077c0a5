import { builtIn } from '../../builder/built-in.js';
import type { FeatureContext } from '../../builder/context.js';
import type { ViewExtension } from '../../builder/extensions.js';
import type { VListFeature } from '../../builder/feature.js';
import type { Model } from '../../core/data/model.js';
import type { Source } from '../../core/data/source.js';
import { tellOfEdges } from '../edges/beyond.js';
import { type Restorer, restorerOf } from '../snapshots/restorer.js';

/** What rows that are still arriving need of the list, beyond its methods. */
export class Receiver {
  #context: FeatureContext<unknown> | undefined;
  #restorer: Restorer<unknown> | undefined;

  readonly feature: VListFeature<unknown>;

  constructor(edges: Pick<ViewExtension<unknown>, 'beyond' | 'retryBeyond'>) {
    this.feature = builtIn({
      name: 'the arriving rows',
      phase: 'items',
      setup: (context) => {
        this.#context = context;
        this.#restorer = restorerOf(context);
        context.extend('view', edges);
      },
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

  /** While more rows may follow, a jump beyond the last one waits, and screen readers are told no total. */
  setOpenEnded(isOpenEnded: boolean): void {
    const context = this.#context;
    const array = (context?.model as Model<unknown> | undefined)?.array;
    if (!context || !array || array.isOpenEnded === isOpenEnded) return;
    array.isOpenEnded = isOpenEnded;
    if (context.isDestroyed) return;
    context.update(() => {
      context.renderer.invalidate();
      this.#restorer?.advance();
    });
  }

  /** Has the place and the selection pass from an item with no id to the one that takes its place. */
  passOn(old: unknown, item: unknown): void {
    const model = this.#context?.model;
    if (Object(item) === item) model?.knowAs(item, model.keyOf(old));
  }
}
