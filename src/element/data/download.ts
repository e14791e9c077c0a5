import { listError } from '../../common/errors.js';
import { readCount } from '../../common/numbers.js';
import { decode } from './decode.js';
import { findItems, parseData } from './parse.js';

const SIZE_LIMIT = 256 * 1024 * 1024;

export interface Download {
  items: unknown[];
  /** The whole parsed file, for what lies beside the items. */
  data: unknown;
  headers: Headers;
}

async function readBytes(response: Response): Promise<Uint8Array> {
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
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

/** `Retry-After` holds seconds or a date. Returns milliseconds. */
function retryAfterOf({ headers }: Response): number | undefined {
  const value = headers.get('retry-after') ?? '';
  const seconds = readCount(value);
  return (seconds === undefined ? Date.parse(value) - Date.now() : seconds * 1000) || undefined;
}

/** Fetches and reads a file of items. What it throws names the URL and the cause. */
export async function download(url: string, itemsPath: string | undefined, signal: AbortSignal): Promise<Download> {
  let retryAfter: number | undefined;
  try {
    const response = await fetch(url, { signal });
    const { ok, status, statusText, headers } = response;
    if (!ok) {
      retryAfter = retryAfterOf(response);
      await response.body?.cancel();
      throw new Error(`the server answered ${status} ${statusText}`.trim());
    }
    const contentType = headers.get('content-type');
    const text = decode(await readBytes(response), contentType);
    const isLines = /\.(jsonl|ndjson)([?#]|$)/i.test(url) || /ndjson|jsonl/i.test(contentType ?? '');
    const data = status === 204 ? [] : parseData(text);
    return { items: findItems(data, itemsPath, isLines && !text.trim().includes('\n')), data, headers };
  } catch (error) {
    const isFromFile = location.protocol === 'file:' && error instanceof TypeError;
    const hint = isFromFile
      ? '. A page opened from a file cannot fetch files: serve it, or use a JSON script child'
      : '';
    throw Object.assign(listError(`${url} could not be read: ${(error as Error).message}${hint}.`, error), {
      retryAfter,
    });
  }
}
