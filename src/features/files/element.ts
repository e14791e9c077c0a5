import type { Capability, Host, Share } from '../../contract/host.js';
import { parseFetched } from './parse.js';
import { type Download, download } from '../../reading/download.js';
import { warnOfNextPage } from './next-page.js';
import { showProgress } from './progress.js';

/** Fills the element's feed from a whole file. */
class Files<T> implements Share<T> {
  /** The data that was last taken up. */
  #identity: unknown;
  /** Edits made before a file has first come, to be made again on its items. */
  #earlyEdits: (() => void)[] | undefined;
  #controller: AbortController | undefined;
  #loading: Promise<void> | undefined;
  readonly #bar = document.createElement('progress');
  readonly #host: Host<T>;

  constructor(host: Host<T>) {
    this.#host = host;
  }

  beforeSync(): void {
    const { feed, element } = this.#host;
    if (feed.identity !== this.#identity) this.#takeUp();
    if (this.#isWholeFile && feed.isLoading && !this.#controller && element.isConnected) this.#loading = this.#fetch();
  }

  onEdit(_: boolean, repeat: () => void): void {
    this.#earlyEdits?.push(repeat);
  }

  /** A file's items stay until the new ones are there. */
  onReload(skipsLoad: boolean): () => Promise<void> | undefined {
    const { feed } = this.#host;
    if (this.#isWholeFile) {
      this.release();
      feed.isLoading = !skipsLoad;
      if (skipsLoad) {
        feed.fresh = [];
        this.#earlyEdits = undefined;
      }
    }
    return () => this.#loading;
  }

  /** Aborts a fetch. The next update starts it again. */
  release(): void {
    this.#bar.remove();
    this.#controller?.abort();
    this.#controller = undefined;
  }

  get #isWholeFile(): boolean {
    return this.#host.feed.kind === 'file';
  }

  #takeUp(): void {
    const { feed } = this.#host;
    this.release();
    this.#identity = feed.identity;
    this.#earlyEdits = this.#isWholeFile ? [] : undefined;
  }

  async #fetch(): Promise<void> {
    const host = this.#host;
    const { feed, outbox } = host;
    const { signal } = (this.#controller = new AbortController());
    queueMicrotask(() => outbox.send('load:start', { offset: 0, limit: Infinity }));
    const { src = '', itemsPath } = host.element;
    const outcome = await download(
      src,
      itemsPath,
      host.requests.send(src, signal),
      (text, contentType) => parseFetched(host, text, contentType),
      (progress) => {
        // A piece that had already come can still be read after the request was given up.
        if (signal.aborted) return;
        showProgress(host.element, this.#bar, progress);
        outbox.send('load:progress', progress);
      },
    ).catch((error: Error) => error);
    if (signal.aborted) return;
    const items = 'items' in outcome ? (outcome.items as T[]) : undefined;
    this.#bar.remove();
    this.#controller = undefined;
    feed.isLoading = false;
    feed.error = 'items' in outcome ? undefined : outcome;
    feed.fresh = items ?? feed.fresh;
    host.changed('items');
    host.sync();
    if (!items) return host.report(outcome as Error, 'src');
    warnOfNextPage(src, outcome as Download);
    const edits = this.#earlyEdits ?? [];
    this.#earlyEdits = undefined;
    for (const edit of edits) edit();
    outbox.send('load:end', { items, total: items.length, offset: 0 });
  }
}

export default { attach: (host) => new Files(host) } satisfies Capability;
