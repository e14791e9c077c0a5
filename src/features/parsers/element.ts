import { listError } from '../../common/errors.js';
import type { FeatureController } from '../../contract/controller.js';
import type { FeatureCode, Host } from '../../contract/host.js';
import type { Services } from '../../contract/services.js';
import { findItems } from '../../reading/find-items.js';
import { isDelimited, withoutFence } from '../../reading/format.js';
import { readJson } from '../../reading/json.js';
import { runAtOnce, runInSlices, type Sliced } from '../../reading/slices.js';
import type { CsvProperties } from '../csv/definition.js';
import csv from '../csv/definition.js';

/** In a URL or a content type, as in `a.csv`, `?format=csv` and `text/csv`. */
const NAMES_DELIMITED = /[./=]([ct]sv(?![\w/.-])|tab-separated)/i;

function read({ services }: Host, text: string, isCsv: boolean): Sliced<unknown> {
  return isCsv ? (services as Services).readDelimited(text) : readJson(text);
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

async function parseFile(host: Host<CsvProperties>, given: string, contentType: string): Promise<unknown> {
  const { element, data } = host;
  const { identity } = data;
  const text = withoutFence(given);
  const isDeclared =
    !!element.delimiter || element.headerLine !== undefined || NAMES_DELIMITED.test(`${element.src} ${contentType}`);
  // With no rows left, many servers have no header to write either.
  if (isDeclared && data.kind === 'paged-url' && !text.trim()) return [];
  const isCsv = isDelimited(text, isDeclared);
  if (isCsv) await host.load(csv);
  const parsed = await runInSlices(read(host, text, isCsv), () => data.identity === identity && element.isConnected);
  if (isCsv && data.adapter) checkHeader(data.adapter, (parsed as object[])[0]);
  return parsed;
}

function readScript(host: Host<CsvProperties>, { type, text, ownerDocument }: HTMLScriptElement): unknown[] {
  const isJson = /json/i.test(type);
  try {
    const parsed = runAtOnce(read(host, withoutFence(text), !isJson));
    return findItems(parsed, host.element.itemsPath);
  } catch (error) {
    // The parser may not have come to the end of it.
    if (ownerDocument.readyState === 'loading') return [];
    const message = `the ${isJson ? 'JSON' : 'CSV'} script child could not be read: ${(error as Error).message}.`;
    host.data.error = listError(message, error);
    host.report(host.data.error, 'items');
    return [];
  }
}

/** Reads a script child, and any fetched file that is not plain JSON. */
export default {
  attach(host: Host<CsvProperties>): FeatureController {
    /** The data that was last taken up. */
    let identity: unknown;
    host.provide({ findItems, parseFile: (text, contentType) => parseFile(host, text, contentType) });

    return {
      hostUpdate() {
        const { data, lightDom } = host;
        if (data.identity === identity) return;
        identity = data.identity;
        if (data.kind === 'script') data.fresh = readScript(host, lightDom.script as HTMLScriptElement);
      },
    };
  },
} satisfies FeatureCode<CsvProperties>;
