import { listError } from '../../common/errors.js';
import type { VListAdapter } from '../../index.js';
import { download } from './download.js';
import { findItems, parseData } from './parse.js';
import { createUrlAdapter, isPagedUrl } from './url-adapter.js';

/** All that the element has been given as data. The first that is set applies. */
export interface Offer<T> {
  adapter: VListAdapter<T> | undefined;
  /** Wrapped, so that the same array can be given a second time. */
  assigned: { items: readonly T[] } | undefined;
  src: string | undefined;
  script: HTMLScriptElement | undefined;
  children: readonly Element[];
  itemsPath: string | undefined;
  pageSize: number;
}

export interface FeedListener {
  started(): void;
  /** A file has arrived with these items, or failed to. */
  ended(items: unknown[] | undefined): void;
  failed(error: Error, context: string): void;
}

/** Picks the element's data from what it is offered, and fetches it where that takes fetching. */
export class Feed<T> {
  kind: 'adapter' | 'items' | 'src' | 'script' | 'children' | undefined;
  adapter: VListAdapter<T> | undefined;
  /** Items that the list has yet to be given. */
  fresh: readonly T[] | undefined;
  /** Edits made before a file has first come, to be made again on its items. */
  earlyEdits: (() => void)[] | undefined;
  isLoading = false;
  error: Error | undefined;
  /** What identifies the data in use. */
  #identity: unknown;
  #pageSize = 0;
  #controller: AbortController | undefined;
  #loading: Promise<void> | undefined;
  readonly #listener: FeedListener;

  constructor(listener: FeedListener) {
    this.#listener = listener;
  }

  /** Returns whether one remote source gave way to another, whose ids and places have nothing to do with its own. */
  choose(offer: Offer<T>, mayFetch: boolean): boolean {
    const { adapter, assigned, src, script, children, itemsPath, pageSize } = offer;
    const kind = adapter ? 'adapter' : assigned ? 'items' : src ? 'src' : script ? 'script' : 'children';
    this.#pageSize = pageSize;
    const identity = {
      adapter: adapter?.key ?? adapter,
      items: assigned,
      src: `${src} ${itemsPath}`,
      script: `${script?.textContent} ${itemsPath} ${script?.ownerDocument.readyState === 'loading'}`,
      children,
    }[kind];
    const isNew = kind !== this.kind || identity !== this.#identity;
    const isRemote = (each: Feed<T>['kind']): boolean => each === 'adapter' || each === 'src';
    const isSwitch = isNew && isRemote(kind) && isRemote(this.kind);

    if (isNew) {
      this.stop();
      this.kind = kind;
      this.#identity = identity;
      this.error = undefined;
      this.adapter =
        kind === 'src' && isPagedUrl(src as string)
          ? (createUrlAdapter(src as string, itemsPath, () => this.#pageSize) as VListAdapter<T>)
          : undefined;
      this.isLoading = isRemote(kind);
      this.earlyEdits = kind === 'src' && !this.adapter ? [] : undefined;
      const inline = kind === 'script' ? this.#readScript(offer) : kind === 'children' ? children : [];
      this.fresh = kind === 'items' ? assigned?.items : (inline as readonly T[]);
    }
    if (adapter) this.adapter = adapter;
    if (this.isLoading && !this.adapter && !this.#controller && mayFetch)
      this.#loading = this.#fetch(src as string, itemsPath);
    return isSwitch;
  }

  /** Gives `take` the fresh items, if any. They stay fresh if it throws. */
  handOver(take: (items: readonly T[] | undefined) => void): void {
    take(this.fresh);
    this.fresh = undefined;
  }

  /** Has the data start empty, with nothing on its way. */
  clear(): void {
    this.stop();
    this.isLoading = false;
    this.earlyEdits = undefined;
    if (this.kind === 'src' && !this.adapter) this.fresh = [];
  }

  /** Has a plain `src` fetched again at the next `choose`. Its items stay until the new ones are there. */
  expire(): void {
    if (this.kind !== 'src' || this.adapter) return;
    this.stop();
    this.isLoading = true;
  }

  async whenLoaded(): Promise<void> {
    await this.#loading;
  }

  /** Aborts a fetch. The next `choose` starts it again. */
  stop(): void {
    this.#controller?.abort();
    this.#controller = undefined;
  }

  async #fetch(src: string, itemsPath: string | undefined): Promise<void> {
    const { signal } = (this.#controller = new AbortController());
    this.#listener.started();
    const outcome = await download(src, itemsPath, signal).catch((error: Error) => error);
    if (signal.aborted) return;
    this.#controller = undefined;
    this.isLoading = false;
    this.error = 'items' in outcome ? undefined : outcome;
    if ('items' in outcome) this.fresh = outcome.items as T[];
    this.#listener.ended('items' in outcome ? outcome.items : undefined);
    if (this.error) this.#listener.failed(this.error, 'src');
  }

  #readScript({ script, itemsPath }: Offer<T>): readonly unknown[] {
    try {
      return findItems(parseData(script?.textContent ?? ''), itemsPath);
    } catch (error) {
      // The parser may not have come to the end of it.
      if (script?.ownerDocument.readyState === 'loading') return [];
      this.error = listError(`the JSON script child could not be read: ${(error as Error).message}.`, error);
      this.#listener.failed(this.error, 'items');
      return [];
    }
  }
}
