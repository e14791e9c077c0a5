// Reads a paged source to its end in Node: the list's own paging code, with no view and with a function for a server.
import { UrlAdapter } from '../../src/features/paged-url/url-adapter.ts';
import { pageOf } from '../../src/features/paging/page.ts';
import { Pages } from '../../src/features/paging/pages.ts';
import { findItems } from '../../src/reading/find-items.ts';
import { plainItems } from '../../src/reading/plain-items.ts';

/** A source that is read more often than this spins. */
const MOST_READS = 500;

export const numbers = (count, first = 1) => Array.from({ length: count }, (_, index) => first + index);
export const records = (count, first) => numbers(count, first).map((id) => ({ id, name: `Tree ${id}` }));
export const refusal = (status, headers) => new Response('{}', { status, headers });

/** Reads each page that is missing, in order or with the last one first, until none is or one fails. */
export async function readAdapter(adapter, { pageSize = 50, warnings = [], jumpsToEnd, ...query } = {}) {
  const pages = new Pages({
    config: {},
    geometry: { checkTotal() {} },
    place: { follows: false },
    model: { keyOf: (item) => item.id ?? item },
    events: { warn: (message, setting) => warnings.push({ message, setting }) },
    edit: (_, edit) => edit(),
    replace: (edit) => edit(),
  });
  pages.pageSize = pageSize;
  const { signal } = new AbortController();
  const readAt = (index) => pages.missing({ start: index, end: index })[0];
  function nextRead() {
    let firstGap = 0;
    while (pages.source.isLoaded(firstGap)) firstGap++;
    return (jumpsToEnd && readAt(pages.source.total - 1)) || readAt(firstGap);
  }
  let reads = 0;
  let error;
  for (let read = nextRead(); read && !error; read = nextRead()) {
    if (++reads > MOST_READS) throw new Error('The source is read without end.');
    const { offset, limit, cursor } = read;
    try {
      pages.accept(read, pageOf(await adapter.read({ offset, limit, cursor, signal, ...query }), offset));
    } catch (thrown) {
      error = thrown.message;
    }
  }
  const { items, total } = pages.source;
  return { ids: items.map((item) => Number(item?.id)), total, reads, warnings, error };
}

/** `answer` gets the query and the URL, and gives a body or a `Response`. */
export async function readUrl(src, answer, { itemsPath, followLinks, totalPath, nextPath, ...options } = {}) {
  const baseUrl = 'https://trees.test/';
  const urls = [];
  const warnings = [];
  async function fetch(given) {
    const url = new URL(given, baseUrl);
    urls.push(url.pathname + url.search);
    const body = answer(Object.fromEntries(url.searchParams), url);
    const response = body instanceof Response ? body : Response.json(body);
    const { ok, status, headers } = response;
    if (!ok) throw Object.assign(new Error(`the server answered ${status}`), { status, headers });
    const data = await response.json();
    return { items: plainItems(data, itemsPath) ?? findItems(data, itemsPath), data, headers, url: url.href };
  }
  const warn = (message, setting) => warnings.push({ message, setting });
  const connection = { src, baseUrl, followLinks, totalPath, nextPath, fetch, warn, idOf: (item) => item?.id };
  const adapter = new UrlAdapter(connection, () => options.pageSize ?? 50);
  return { ...(await readAdapter(adapter, { ...options, warnings })), urls };
}
