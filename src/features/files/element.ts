import type { VListEvents } from '../../builder/events.js';
import type { FeatureController } from '../../contract/controller.js';
import type { FeatureCode, Host } from '../../contract/host.js';
import { download, type Download } from '../../reading/download.js';
import { FIELD_ORDER } from '../../values/field-order.js';
import { warnOfNextPage } from './next-page.js';
import { parseFetched } from './parse.js';
import { showProgress } from './progress.js';

/** Fills the element's data from a whole file. */
class Files implements FeatureController {
  /** The data that was last taken up. */
  #identity: unknown;
  /** Edits made before a file has first come, to be made again on its items. */
  #earlyEdits: (() => void)[] | undefined;
  #controller: AbortController | undefined;
  #loading: Promise<void> | undefined;
  readonly #bar = document.createElement('progress');
  readonly #host: Host;

  constructor(host: Host) {
    this.#host = host;
  }

  hostUpdate(): void {
    const { data, element } = this.#host;
    if (data.identity !== this.#identity) this.#takeUp();
    if (this.#isWholeFile && data.isLoading && !this.#controller && element.isConnected) this.#loading = this.#fetch();
  }

  onEdit(_: boolean, repeat: () => void): void {
    this.#earlyEdits?.push(repeat);
  }

  /** A file's items stay until the new ones are there. */
  onReload(skipsLoad: boolean): () => Promise<void> | undefined {
    const { data } = this.#host;
    if (this.#isWholeFile) {
      this.#abort();
      data.isLoading = !skipsLoad;
      if (skipsLoad) {
        data.fresh = [];
        this.#earlyEdits = undefined;
      }
    }
    return () => this.#loading;
  }

  hostDisconnected(): void {
    this.#abort();
  }

  /** The next update starts the fetch again. */
  #abort(): void {
    this.#bar.remove();
    this.#controller?.abort();
    this.#controller = undefined;
  }

  get #isWholeFile(): boolean {
    return this.#host.data.kind === 'file';
  }

  #takeUp(): void {
    const { data } = this.#host;
    this.#abort();
    this.#identity = data.identity;
    this.#earlyEdits = this.#isWholeFile ? [] : undefined;
  }

  async #fetch(): Promise<void> {
    const host = this.#host;
    const { data } = host;
    const { signal } = (this.#controller = new AbortController());
    queueMicrotask(() => host.send('load:start', { offset: 0, limit: Infinity }));
    const { src = '', itemsPath } = host.element;
    const outcome = await download(
      src,
      itemsPath,
      host.request(src, signal),
      (text, contentType) => parseFetched(host, text, contentType),
      (progress) => {
        // A piece that had already come can still be read after the request was given up.
        if (signal.aborted) return;
        showProgress(host.element, this.#bar, progress);
        host.send('load:progress', progress as VListEvents<unknown>['load:progress']);
      },
    ).catch((error: Error) => error);
    if (signal.aborted) return;
    const items = 'items' in outcome ? outcome.items : undefined;
    this.#bar.remove();
    this.#controller = undefined;
    data.isLoading = false;
    data.error = 'items' in outcome ? undefined : outcome;
    data.fresh = items ?? data.fresh;
    if (items) data.fields = (items as { [FIELD_ORDER]?: string[] })[FIELD_ORDER];
    host.changed('items');
    host.sync();
    if (!items) return host.report(outcome as Error, 'src');
    warnOfNextPage(src, outcome as Download, host.warn);
    const edits = this.#earlyEdits ?? [];
    this.#earlyEdits = undefined;
    for (const edit of edits) edit();
    host.send('load:end', { items, total: items.length, offset: 0 });
  }
}

export default { attach: (host) => new Files(host) } satisfies FeatureCode;
