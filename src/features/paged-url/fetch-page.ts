import { listError } from '../../common/errors.js';
import type { Host } from '../../contract/host.js';
import type { Download } from '../../reading/download.js';
import { startTransfer } from '../files/transfer.js';

/** A field of the first page that each paged source has given. */
const firstFields = new WeakMap<object, string>();

/** A page with no header would lose its first row to that part, and name its fields by it. */
function checkHeader(source: object, url: string, item: object | undefined): void {
  if (!item) return;
  const field = firstFields.get(source) ?? (Object.keys(item)[0] as string);
  firstFields.set(source, field);
  if (!(field in item))
    throw listError(`${url} could not be read: it has no column "${field}". Each page needs the header.`);
}

/** Reads one page of a paged `src`. Its `url` is where the answer came from, after any redirects. */
export async function fetchPage(host: Host, url: string, signal: AbortSignal): Promise<Download & { url: string }> {
  const request = host.request(url, signal);
  const page = await startTransfer(host, request, { name: url, signal, isPage: true }).result;
  if (page.isDelimited && host.data.adapter) checkHeader(host.data.adapter, url, page.items[0] as object | undefined);
  for (const warning of page.warnings) host.warn(...warning);
  return { ...page, url: (await request).url };
}
