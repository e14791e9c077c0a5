import { listError } from '../common/errors.js';
import { ArrivingBytes } from './arriving-bytes.js';
import { plainItems } from './plain-items.js';
import { type FileFacts, glimpse, type ParsedFile, readFile } from './read-file.js';
import type { RowsSoFar } from './reading.js';
import { type Refusal, refusalOf } from './refusal.js';
import { MORE_BYTES, nextTask, type Sliced } from './slices.js';

const SIZE_LIMIT = 256 * 1024 * 1024;
/** Milliseconds of reading after which the page has a turn. */
const TURN_TIME = 15;
/** Up to this many bytes, a file that has given no rows yet is worth a hasty look. */
const GLIMPSE_LIMIT = 256 * 1024;

export interface Download extends ParsedFile {
  items: unknown[];
  headers: Headers;
}

/** In bytes. */
export interface Progress {
  loaded: number;
  total: number | undefined;
}

export interface TransferOptions extends FileFacts {
  signal: AbortSignal;
  /** Searches a parsed file for its items, by code that is fetched only where they are not plain to see. */
  search(data: unknown): Promise<unknown[]>;
  onProgress?: ((progress: Progress) => void) | undefined;
}

/** Reads a file of items from the answer to a request, while its bytes come. */
export class Transfer {
  /** What it rejects with names the file and the cause. */
  readonly result: Promise<Download>;
  readonly #bytes = new ArrivingBytes();
  #options: TransferOptions;
  #rows: RowsSoFar | undefined;
  #glimpsed: { rows: RowsSoFar | undefined; byteCount: number } = { rows: undefined, byteCount: 0 };
  /** Why no more bytes will come, though the file has not ended. */
  #failure: Error | undefined;
  #statedLength: number | undefined;
  #onArrival: (() => void) | undefined;

  constructor(request: Promise<Response>, options: TransferOptions) {
    this.#options = options;
    this.result = this.#read(request);
  }

  /** Whether the bytes stopped coming before the end. */
  get hasBrokenOff(): boolean {
    return !!this.#failure;
  }

  /** The items that have been read, also after a failure. */
  async rowsSoFar(): Promise<RowsSoFar | undefined> {
    const byteCount = this.#bytes.length;
    // The path may lead into an entry of the array with which the file starts.
    if (this.#options.itemsPath) return undefined;
    // A short file that has all come is about to end.
    if (byteCount <= GLIMPSE_LIMIT && (this.#bytes.isComplete || byteCount === this.#statedLength)) return undefined;
    if (this.#rows?.items.length || byteCount > GLIMPSE_LIMIT) return this.#rows;
    if (byteCount > this.#glimpsed.byteCount)
      this.#glimpsed = { rows: await this.#run(glimpse(this.#bytes, this.#options)), byteCount };
    return this.#glimpsed.rows;
  }

  async #read(request: Promise<Response>): Promise<Download> {
    const { name, itemsPath, search } = this.#options;
    /** Set for an answer that is not ok. */
    let refusal: Refusal | undefined;
    let reader: ReadableStreamDefaultReader<Uint8Array> | undefined;
    try {
      const response = await request;
      const { ok, status, statusText, headers } = response;
      reader = response.body?.getReader();
      if (!ok) {
        refusal = refusalOf(response);
        throw new Error(`the server answered ${status} ${statusText}`.trim());
      }
      if (status === 204) return { items: [], data: [], headers, isDelimited: false, warnings: [] };
      this.#options = { ...this.#options, contentType: headers.get('content-type') ?? '' };
      this.#receive(reader, headers).catch((error: Error) => {
        this.#failure = error;
        this.#onArrival?.();
      });
      const file = await this.#run(readFile(this.#bytes, this.#options, (rows) => (this.#rows = rows)));
      return { ...file, items: plainItems(file.data, itemsPath) ?? (await search(file.data)), headers };
    } catch (error) {
      // It may have failed already, which is what is being reported.
      reader?.cancel().catch(() => undefined);
      const isFromFile = location.protocol === 'file:' && error instanceof TypeError;
      const hint = isFromFile
        ? '. A page opened from a file cannot fetch files: serve it, or use a JSON script child'
        : '';
      const cause = (error as Error).message.replace(/\.$/, '');
      throw Object.assign(listError(`${name} could not be read: ${cause}${hint}.`, error), refusal);
    }
  }

  async #receive(reader: ReadableStreamDefaultReader<Uint8Array> | undefined, headers: Headers): Promise<void> {
    const bytes = this.#bytes;
    const { signal, onProgress } = this.#options;
    // The header can be absent, and counts compressed bytes, so what arrives is counted too.
    const declared = Number(headers.get('content-length'));
    while (reader) {
      if (Math.max(bytes.length, declared) > SIZE_LIMIT)
        throw new Error(
          'it is larger than the limit of 256 MB. Read it page by page, with {offset} and {limit} in the URL',
        );
      const { value } = await reader.read().catch((cause: Error) => {
        throw new Error(`it broke off after ${bytes.length} bytes (${cause.message})`, { cause });
      });
      // A piece that had already come can still be read after the request was given up.
      signal.throwIfAborted();
      if (!value) break;
      bytes.add(value);
      this.#onArrival?.();
      // Another origin may hide that it compresses, which then shows by more arriving than was declared.
      const isKnown = bytes.length <= declared && !headers.get('content-encoding');
      this.#statedLength = isKnown ? declared : undefined;
      onProgress?.({ loaded: bytes.length, total: this.#statedLength });
    }
    bytes.isComplete = true;
    this.#onArrival?.();
  }

  async #run<Result>(work: Sliced<Result>): Promise<Result> {
    /** Bytes that are at hand come with no turn between, so only a turn of our own giving counts as one. */
    let workTime = 0;
    for (;;) {
      this.#options.signal.throwIfAborted();
      // After a broken connection, the bytes at hand are still worth reading. Those of a file past the limit are not.
      if (this.#failure && this.#bytes.length > SIZE_LIMIT) throw this.#failure;
      const startTime = performance.now();
      const { done, value } = work.next();
      if (done) return value;
      workTime += performance.now() - startTime;
      if (value === MORE_BYTES) {
        if (this.#failure) throw this.#failure;
        await new Promise<void>((resolve) => (this.#onArrival = resolve));
      } else if (value) await value;
      if (workTime < TURN_TIME) continue;
      await nextTask();
      workTime = 0;
    }
  }
}
