import { listError } from '../../common/errors.js';
import { warnOnce } from '../../common/warn-once.js';
import type { Capability, Host, Share } from '../../contract/host.js';
import { loadReader, type Readers } from '../files/parse.js';
import { findItems } from '../../reading/find-items.js';
import { isDelimited, withoutFence } from '../../reading/format.js';
import { readJson } from '../../reading/json.js';
import { runAtOnce, runInSlices, type Sliced } from '../../reading/slices.js';

/** In a URL or a content type, as in `a.csv`, `?format=csv` and `text/csv`. */
const NAMES_DELIMITED = /[./=]([ct]sv(?![\w/.-])|tab-separated)/i;

/** @param delimited The code for delimited text, if that is what the text is. */
function read<T>({ element }: Host<T>, text: string, delimited: Readers | false | undefined): Sliced<unknown> {
  const onDoubt = (line: number): void =>
    warnOnce(
      element,
      `line ${line} of ${element.src || 'the script child'} was taken for the header.`,
      ' Name its line with header-line, or 0 for none.',
    );
  return (delimited && delimited.readDelimited?.(text, element, onDoubt)) || readJson(text);
}

/** A field of the first page that each paged source has given. */
const firstFields = new WeakMap<object, string>();

/** A page with no header would lose its first row to that part, and name its fields by it. */
function checkHeader(source: object, item: object | undefined): void {
  if (!item) return;
  const field = firstFields.get(source) ?? (Object.keys(item)[0] as string);
  firstFields.set(source, field);
  if (!(field in item)) throw new Error(`it has no column "${field}". Each page needs the header`);
}

async function parseFile<T>(host: Host<T>, given: string, contentType: string): Promise<unknown> {
  const { element, feed } = host;
  const { identity } = feed;
  const text = withoutFence(given);
  const isDeclared =
    !!element.delimiter || element.headerLine !== undefined || NAMES_DELIMITED.test(`${element.src} ${contentType}`);
  // With no rows left, many servers have no header to write either.
  if (isDeclared && feed.kind === 'paged-url' && !text.trim()) return [];
  const delimited = isDelimited(text, isDeclared) && (await loadReader(host, 'delimited'));
  const data = await runInSlices(read(host, text, delimited), () => feed.identity === identity && element.isConnected);
  if (delimited && feed.adapter) checkHeader(feed.adapter, (data as object[])[0]);
  return data;
}

function readScript<T>(host: Host<T>, { type, text, ownerDocument }: HTMLScriptElement): unknown[] {
  const isJson = /json/i.test(type);
  try {
    const data = runAtOnce(read(host, withoutFence(text), !isJson && host.readerOf('delimited')));
    return findItems(data, host.element.itemsPath);
  } catch (error) {
    // The parser may not have come to the end of it.
    if (ownerDocument.readyState === 'loading') return [];
    const message = `the ${isJson ? 'JSON' : 'CSV'} script child could not be read: ${(error as Error).message}.`;
    host.feed.error = listError(message, error);
    host.report(host.feed.error, 'items');
    return [];
  }
}

/** Reads a script child, and any fetched file that is not plain JSON. */
export default {
  attach<T>(host: Host<T>): Share<T> {
    /** The data that was last taken up. */
    let identity: unknown;
    return {
      findItems,
      parseFile: (text, contentType) => parseFile(host, text, contentType),
      beforeSync() {
        const { feed, lightDom } = host;
        if (feed.identity === identity) return;
        identity = feed.identity;
        if (feed.kind === 'script') feed.fresh = readScript(host, lightDom.script as HTMLScriptElement) as T[];
      },
    };
  },
} satisfies Capability;
