import { builtIn } from '../../builder/built-in.js';
import type { FeatureContext } from '../../builder/context.js';
import type { ViewExtension } from '../../builder/extensions.js';
import type { VListFeature } from '../../builder/feature.js';
import type { Source } from '../../core/data/source.js';
import { setOpenEnded, tellOfEdges } from '../edges/beyond.js';

/** What rows that are still arriving need of the list, beyond its methods. */
export class Receiver {
  #context: FeatureContext<unknown> | undefined;

  readonly feature: VListFeature<unknown>;

  constructor(edges: Pick<ViewExtension<unknown>, 'beyond' | 'retryBeyond'>) {
    this.feature = builtIn({
      name: 'the arriving rows',
      phase: 'items',
      setup: (context) => {
        this.#context = context;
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

  setOpenEnded(isOpenEnded: boolean): void {
    if (this.#context) setOpenEnded(this.#context, isOpenEnded);
  }

  /** Has the place and the selection pass from an item with no id to the one that takes its place. */
  passOn(old: unknown, item: unknown): void {
    const model = this.#context?.model;
    if (Object(item) === item) model?.knowAs(item, model.keyOf(old));
  }
}
