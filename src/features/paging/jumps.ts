import type { FeatureContext } from '../../builder/context.js';
import type { Edge } from '../../builder/extensions.js';
import type { ItemId } from '../../core/data/model.js';
import type { Loader } from './loader.js';
import type { Seeker } from './seeker.js';

/** Carries out the jumps to an id or an edge that need a page, and keeps one that has failed for another try. */
export class PagedJumps<T> {
  readonly #context: FeatureContext<T>;
  readonly #loader: Loader<T>;
  readonly #seeker: Seeker<T>;

  constructor(context: FeatureContext<T>, loader: Loader<T>, seeker: Seeker<T>) {
    this.#context = context;
    this.#loader = loader;
    this.#seeker = seeker;
  }

  /** Where the item lies is not known. A sign at the start leaves a chat's newest rows where they are. */
  toId(id: ItemId, arrive: () => void): Promise<boolean> {
    const again = (): void => void this.toId(id, arrive);
    return this.#seek('start', again, (onFailure) => this.#seeker.toId(id, arrive, { onFailure }));
  }

  /** Returns false where the rows that are there will do. */
  toEdge(edge: Edge, arrive: () => void): boolean {
    const { pages, arrivals } = this.#loader;
    if (!pages.isCutOff(edge)) return false;
    const again = (): void => void (this.toEdge(edge, arrive) || arrive());
    const edgeOfFirstPage = this.#context.config.reverse ? 'end' : 'start';
    // Nothing names the oldest page of a chat.
    if (edge !== edgeOfFirstPage) return edge === 'end' && this.#toNewestOf(arrivals.newestIds, arrive, again);
    void this.#seek(edge, again, (onFailure) => this.#seeker.toFirstPage(arrive, { onFailure }));
    return true;
  }

  /**
   * No request names the last page of a list that begins with its oldest. So this asks for the page around the first of
   * `ids` that the source has, and the view, which keeps to the end, reads on from there.
   */
  #toNewestOf([id, ...others]: ItemId[], arrive: () => void, again: () => void): boolean {
    const { pages } = this.#loader;
    if (id === undefined || this.#context.model.indexOf(id) >= 0) {
      pages.chaseEnd();
      return false;
    }
    const goOn = (ids: ItemId[]): void => void (this.#toNewestOf(ids, arrive, again) || arrive());
    void this.#seek('end', again, (onFailure) =>
      this.#seeker.toId(id, () => goOn([]), { onFailure, onMissing: () => goOn(others) }),
    );
    return true;
  }

  #seek(edge: Edge, again: () => void, start: (onFailure: () => void) => Promise<boolean>): Promise<boolean> {
    const loader = this.#loader;
    const found = start(() => loader.call.fail(edge, again));
    if (loader.isSeeking) loader.call.begin(edge);
    return found;
  }
}
