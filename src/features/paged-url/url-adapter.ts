import { Memo } from '../../common/memo.js';
import type { AdapterParams, AdapterResponse, VListAdapter } from '../../contract/adapter.js';
import { hasSortSlot } from '../../reading/url-slots.js';
import { readsOn } from '../paging/ending.js';
import { asAnswer, type Page } from '../paging/page.js';
import { ChainedPages } from './chained-pages.js';
import { NumberedPages } from './numbered-pages.js';
import { OffsetPages } from './offset-pages.js';
import { hasFacetSlot } from './pattern.js';
import { type Connection, Server } from './server.js';

interface Reader {
  read(params: AdapterParams): Promise<Page<unknown>>;
}

/** Reads the pages of a `src`, in the way that its slots call for. */
export class UrlAdapter implements VListAdapter<unknown> {
  /** What has been learned of the pages holds for one order and one selection of the items, until a reload. */
  readonly #reader = new Memo<Reader>();
  readonly #server: Server;
  readonly #getPageSize: () => number;

  constructor(connection: Connection, getPageSize: () => number) {
    this.#server = new Server(connection);
    this.#getPageSize = getPageSize;
  }

  async read(params: AdapterParams): Promise<AdapterResponse<unknown>> {
    const server = this.#server;
    if (params.sort && !hasSortSlot(server.pattern) && !server.has('{direction}'))
      server.connection.warn('The list is not sorted: a src that is read page by page needs {sort} in it.', 'src');
    for (const name of Object.keys(params.facets ?? {}).filter((each) => !hasFacetSlot(server.pattern, each))) {
      const message = `The list is not filtered by "${name}": a src that is read page by page needs {facet:${name}} in it.`;
      server.connection.warn(message, 'src');
    }
    const pageSize = this.#getPageSize();
    const inputs = [pageSize, params.filter, JSON.stringify([params.sorts, params.facets])];
    const reader = this.#reader.get(inputs, () => this.#createReader(pageSize));
    const page = await (params.around === undefined ? reader.read(params) : this.#readAround(reader, params));
    return asAnswer({ ...page, takesAround: server.has('{around}') });
  }

  async #readAround(reader: Reader, request: AdapterParams): Promise<Page<unknown>> {
    const server = this.#server;
    const { around, ...params } = request;
    if (!server.has('{around}')) {
      // The item may be on a first page that has yet to come.
      const page = await reader.read(params);
      const isThere = page.items.some((item) => `${server.connection.idOf(item)}` === `${around}`);
      const message = 'An item that is not loaded was not found: a src that is read page by page needs {around} in it.';
      if (!isThere && page.verdict && readsOn(page.verdict)) server.connection.warn(message, 'src');
      return { ...page, offset: 0 };
    }
    const answer = await server.getAround(request);
    if (reader instanceof ChainedPages) return reader.pageAround(answer, params);
    const { items, total, offset, body } = answer;
    if (total === undefined || offset === undefined) return { items, total, body };
    return { items, total, offset, body, verdict: offset + items.length < total ? 'more' : 'complete' };
  }

  /** An edit moves items to other pages on the server too. */
  noteEdit(): void {
    this.#server.forget();
  }

  noteReload(): void {
    this.#reader.forget();
  }

  #createReader(pageSize: number): Reader {
    const server = this.#server;
    server.forget();
    if (server.has('{offset}')) return new OffsetPages(server, pageSize);
    if (server.has('{page}') || server.has('{page0}')) return new NumberedPages(server, pageSize);
    return new ChainedPages(server, pageSize);
  }
}
