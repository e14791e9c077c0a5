import type { VListEvents } from '../../builder/events.js';
import type { EdgeState } from '../../builder/extensions.js';
import type { VListFeature } from '../../builder/feature.js';
import type { FeatureController } from '../../contract/controller.js';
import type { FeatureCode, Host } from '../../contract/host.js';
import type { Download, Transfer } from '../../reading/download.js';
import type { RowsSoFar } from '../../reading/reading.js';
import { nextTask } from '../../reading/slices.js';
import { FIELD_ORDER } from '../../values/field-order.js';
import { signStyles, withElementSigns } from '../edges/element-signs.js';
import type { FilesProperties } from './definition.js';
import { Delivery, isCheap, isTooEarly } from './delivery.js';
import { Receiver } from './feature.js';
import { FirstBar } from './first-bar.js';
import { warnOfNextPage } from './next-page.js';
import styles from './styles.css';
import { startTransfer } from './transfer.js';

/** In milliseconds: how long a file may take before its first rows are shown, and the pauses between looks for more. */
const PATIENCE = 200;
const SHORT_PAUSE = 15;
const PAUSE = 60;

/** A file of the reader's own is read as the answer of a server would be. */
async function responseOf(file: Blob): Promise<Response> {
  return new Response(file, { headers: { 'content-length': `${file.size}` } });
}

/** Resolves to false after a pause, or to true as soon as `ending` has settled. */
function endsWithin(ending: Promise<unknown>, milliseconds: number): Promise<boolean> {
  let timer: ReturnType<typeof setTimeout>;
  const pause = new Promise<boolean>((resolve) => (timer = setTimeout(resolve, milliseconds, false)));
  return Promise.race([ending.then(() => true), pause]).finally(() => clearTimeout(timer));
}

/** Fills the element's data from a whole file, with rows as they come if that takes a while. */
class Files implements FeatureController {
  /** The data that was last taken up. */
  #identity: unknown;
  /** Set from the first rows of a file until its last, also through a failure and a new try. */
  #delivery: Delivery | undefined;
  /** Whether the list has all of an earlier reading. Those items stay until the new ones are all there. */
  #hasWholeFile = false;
  /** The page's edits since the reading began, to be made again when rows of the file replace the list's items. */
  #edits: (() => void)[] = [];
  #controller: AbortController | undefined;
  #loading: Promise<void> | undefined;
  readonly #receiver: Receiver;
  readonly #feature: VListFeature<unknown>;
  readonly #bar: FirstBar;
  readonly #host: Host<FilesProperties>;

  constructor(host: Host<FilesProperties>) {
    this.#host = host;
    this.#bar = new FirstBar(host);
    this.#receiver = new Receiver({
      beyond: (edge) => (edge === 'end' ? this.#rest : 'nothing'),
      retryBeyond: () => (host.element as unknown as { retry(): void }).retry(),
    });
    this.#feature = withElementSigns(this.#receiver.feature, host, { getProgress: () => this.#bar.share });
  }

  features(): VListFeature<unknown>[] {
    return [this.#feature];
  }

  hostUpdate(): void {
    const { data, element } = this.#host;
    if (data.identity !== this.#identity) {
      this.#identity = data.identity;
      this.#abort();
      this.#forgetRows(false);
    }
    if (this.#isWholeFile && data.isLoading && !this.#controller && element.isConnected) this.#loading = this.#load();
  }

  showState(): void {
    const { viewport } = this.#host;
    if (!this.#isWholeFile) return;
    // Screen readers pass over what is busy, and these rows are there to be read.
    if (this.#delivery?.count && viewport) viewport.ariaBusy = null;
    this.#receiver.tellOfEdges();
  }

  onEdit(_: boolean, repeat: () => void): void {
    if (this.#isWholeFile && !this.#hasWholeFile) this.#edits.push(repeat);
  }

  onReload(skipsLoad: boolean): () => Promise<void> | undefined {
    const { data } = this.#host;
    if (this.#isWholeFile) {
      this.#abort();
      data.isLoading = !skipsLoad;
      data.error = undefined;
      if (skipsLoad) {
        data.fresh = [];
        this.#forgetRows(true);
      }
    }
    return () => this.#loading;
  }

  hostDisconnected(): void {
    this.#abort();
  }

  get #isWholeFile(): boolean {
    return this.#host.data.kind === 'file';
  }

  /** What has become of the part of the file that the list has yet to get. */
  get #rest(): EdgeState {
    const { error, isLoading } = this.#host.data;
    if (this.#hasWholeFile || !this.#isWholeFile) return 'nothing';
    return isLoading ? 'awaited' : error ? 'failed' : 'nothing';
  }

  /** An edit that is made before any row has come may name any place in the file, so all its rows come at once. */
  get #isEditedEarly(): boolean {
    return this.#edits.length > 0 && !this.#delivery?.count;
  }

  /** Each is noted again as it is made. */
  readonly #repeatEdits = (): void => {
    for (const edit of this.#edits.splice(0)) edit();
  };

  /** The next update starts the reading again. */
  #abort(): void {
    this.#bar.show(undefined);
    this.#controller?.abort();
    this.#controller = undefined;
  }

  #forgetRows(hasWholeFile: boolean): void {
    this.#hasWholeFile = hasWholeFile;
    this.#delivery = undefined;
    this.#edits = [];
    this.#receiver.setOpenEnded(false);
  }

  async #load(): Promise<void> {
    const host = this.#host;
    const { signal } = (this.#controller = new AbortController());
    const { file, src = '' } = host.element;
    const name = file ? (file as Partial<File>).name || 'the file' : src;
    queueMicrotask(() => host.send('load:start', { offset: 0, limit: Infinity }));
    const transfer = startTransfer(host, file ? responseOf(file) : host.request(src, signal), {
      name,
      signal,
      onProgress: (progress) => {
        this.#bar.show(progress);
        this.showState();
        host.send('load:progress', progress as VListEvents<unknown>['load:progress']);
      },
    });
    const ending = transfer.result.catch((error: Error) => error);
    try {
      if (!this.#hasWholeFile) await this.#showRowsUntil(ending, transfer, signal);
      const outcome = await ending;
      if ('items' in outcome) await this.#finish(outcome, name, signal);
      else await this.#fail(outcome, transfer, signal);
    } catch (error) {
      if (!signal.aborted) throw error;
    }
  }

  async #showRowsUntil(ending: Promise<unknown>, transfer: Transfer, signal: AbortSignal): Promise<void> {
    let hasEnded = false;
    void ending.then(() => (hasEnded = true));
    for (let pause = PATIENCE; !(await endsWithin(ending, pause)); pause = this.#delivery ? PAUSE : SHORT_PAUSE) {
      if (this.#isEditedEarly) return;
      const rows = await transfer.rowsSoFar().catch(() => undefined);
      if (!rows?.items.length || (!this.#delivery && isTooEarly(rows, this.#receiver))) continue;
      await this.#deliver(rows, false, signal, () => hasEnded || this.#isEditedEarly);
    }
  }

  /** Throws if the reading is given up meanwhile. */
  async #deliver(
    rows: RowsSoFar,
    isAll: boolean,
    signal: AbortSignal,
    isOutdated = (): boolean => false,
  ): Promise<void> {
    while (!isOutdated()) {
      // The reader's filter or sort comes first. Rows that wait cost it nothing, and are then placed by it.
      if (this.#host.data.isStale) await this.#host.untilCurrent();
      this.#catchUp(signal);
      // Each batch would have the reader's sort or search do part of its work again.
      if (this.#host.data.isStale) {
        await new Promise((resolve) => setTimeout(resolve, SHORT_PAUSE));
        continue;
      }
      this.#delivery ??= new Delivery(this.#host, this.#receiver, this.#repeatEdits);
      this.#receiver.setOpenEnded(true);
      if (!this.#delivery.step(rows, isAll)) return;
      await nextTask();
    }
  }

  /** The page may have asked for other data a moment ago, or in a handler of one of our events. */
  #catchUp(signal: AbortSignal): void {
    if (!signal.aborted) this.#host.sync();
    signal.throwIfAborted();
  }

  async #finish(download: Download, name: string, signal: AbortSignal): Promise<void> {
    const host = this.#host;
    const { items, data: body, warnings } = download;
    type Ordered = { [FIELD_ORDER]?: string[] } | undefined;
    const rows = { items, fields: (items as Ordered)?.[FIELD_ORDER] ?? (items[0] as Ordered)?.[FIELD_ORDER] };
    this.#catchUp(signal);
    const isQuick = this.#hasWholeFile || (!this.#delivery?.count && isCheap(rows, this.#receiver));
    if (!isQuick) {
      await this.#deliver(rows, true, signal, () => this.#isEditedEarly);
      this.#catchUp(signal);
    }
    const isInOneGo = isQuick || this.#isEditedEarly;
    const edits = isInOneGo ? this.#edits : [];
    const { identity } = host.data;
    this.#end(undefined);
    this.#forgetRows(true);
    if (isInOneGo) new Delivery(host, this.#receiver).giveAll(rows);
    host.sync();
    if (host.data.identity !== identity) return;
    for (const warning of warnings) host.warn(...warning);
    if (!host.element.file) warnOfNextPage(name, download, host.warn);
    for (const edit of edits) edit();
    host.send('load:end', { items, total: items.length, offset: 0, body });
  }

  /** Rows that have come stay, unless the file itself is at fault and none has been shown. */
  async #fail(error: Error, transfer: Transfer, signal: AbortSignal): Promise<void> {
    const keepsRows = !this.#hasWholeFile && (transfer.hasBrokenOff || this.#delivery?.count);
    const rows = keepsRows ? await transfer.rowsSoFar() : undefined;
    if (rows?.items.length) await this.#deliver(rows, false, signal);
    this.#catchUp(signal);
    this.#end(error);
    this.#host.sync();
    this.#host.report(error, 'src');
  }

  #end(error: Error | undefined): void {
    const { data } = this.#host;
    this.#bar.show(undefined);
    this.#controller = undefined;
    data.isLoading = false;
    data.error = error;
    this.#host.changed('items');
  }
}

export default {
  styles: styles + signStyles,
  attach: (host) => new Files(host),
} satisfies FeatureCode<FilesProperties>;
