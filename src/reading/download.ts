import { listError } from '../common/errors.js';
import { readCount } from '../common/numbers.js';
import { decode } from './decode.js';
import { isObject, plainItems } from './plain-items.js';

const SIZE_LIMIT = 256 * 1024 * 1024;

export interface Download {
  items: unknown[];
  /** The whole parsed file, for what lies beside the items. */
  data: unknown;
  headers: Headers;
}

/** What the error for an answer that is not ok carries. */
export interface Refusal {
  status: number;
  headers: Headers;
  /** Milliseconds. */
  retryAfter: number | undefined;
}

/** What the text of a file holds. */
export interface Parsed {
  data: unknown;
  /** Searches it for its items, by code that is fetched only then. */
  search(path: string | undefined): Promise<unknown[]>;
}

/** In bytes. */
export interface Progress {
  loaded: number;
  total: number | undefined;
}

async function readBytes(response: Response, onProgress?: (progress: Progress) => void): Promise<Uint8Array> {
  const reader = response.body?.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  // The header can be absent, and counts compressed bytes, so what arrives is counted too.
  const declared = Number(response.headers.get('content-length'));
  for (let size = 0; reader;) {
    if (Math.max(size, declared) > SIZE_LIMIT) {
      await reader.cancel();
      throw new Error(
        'it is larger than the limit of 256 MB. Read it page by page, with {offset} and {limit} in the URL',
      );
    }
    const { value } = await reader.read();
    if (!value) break;
    chunks.push(value);
    size += value.length;
    // Another origin may hide that it compresses, which then shows by more arriving than was declared.
    const isKnown = size <= declared && !response.headers.get('content-encoding');
    onProgress?.({ loaded: size, total: isKnown ? declared : undefined });
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

/** `Retry-After` holds seconds or a date. Returns milliseconds. */
function retryAfterOf({ headers }: Response): number | undefined {
  const value = headers.get('retry-after') ?? '';
  const seconds = readCount(value);
  return (seconds === undefined ? Date.parse(value) - Date.now() : seconds * 1000) || undefined;
}

/** Reads a file of items from the answer to a request. What it throws names the URL and the cause. */
export async function download(
  url: string,
  itemsPath: string | undefined,
  request: Promise<Response>,
  parse: (text: string, contentType: string) => Promise<Parsed>,
  onProgress?: (progress: Progress) => void,
): Promise<Download> {
  /** Set for an answer that is not ok. */
  let refusal: Refusal | undefined;
  try {
    const response = await request;
    const { ok, status, statusText, headers } = response;
    if (!ok) {
      refusal = { status, headers, retryAfter: retryAfterOf(response) };
      await response.body?.cancel();
      throw new Error(`the server answered ${status} ${statusText}`.trim());
    }
    const contentType = headers.get('content-type') ?? '';
    const text = decode(await readBytes(response, onProgress), contentType);
    const isLines = /\.(jsonl|ndjson)([?#]|$)/i.test(url) || /ndjson|jsonl/i.test(contentType);
    if (status === 204) return { items: [], data: [], headers };
    const { data, search } = await parse(text, contentType);
    const isOneItem = isLines && !itemsPath && isObject(data) && !text.trim().includes('\n');
    return { items: isOneItem ? [data] : (plainItems(data, itemsPath) ?? (await search(itemsPath))), data, headers };
  } catch (error) {
    const isFromFile = location.protocol === 'file:' && error instanceof TypeError;
    const hint = isFromFile
      ? '. A page opened from a file cannot fetch files: serve it, or use a JSON script child'
      : '';
    throw Object.assign(listError(`${url} could not be read: ${(error as Error).message}${hint}.`, error), refusal);
  }
}
