import type { AdapterParams } from '../../contract/adapter.js';
import { Ending } from '../paging/ending.js';
import type { Page } from '../paging/page.js';
import { nextSignOf, PositionedPages } from './positioned.js';
import type { Server } from './server.js';

/** Reads a URL with `{offset}`. */
export class OffsetPages {
  readonly #ending = new Ending();
  /** The offset after a short page, or after one that went beyond the total. The server may refuse it. */
  #likelyEnd: number | undefined;
  /** A place for a link that is never filled may be there for another way of paging, and tells nothing. */
  #hasLinked = false;
  readonly #server: Server;
  readonly #pages: PositionedPages;

  constructor(server: Server, pageSize: number) {
    this.#server = server;
    this.#pages = new PositionedPages(server, pageSize);
  }

  async read(params: AdapterParams): Promise<Page<unknown>> {
    const server = this.#server;
    const { offset, signal } = params;
    const answer = await this.#pages.get(server.urlFor(params), signal, offset, offset === this.#likelyEnd);
    server.checkRepeat(answer, offset);
    server.checkTotal(answer);

    const { items, total, hasMore, ways, body } = answer;
    const { length } = items;
    const reached = offset + length;
    this.#hasLinked ||= !!ways?.length;
    const next = this.#hasLinked ? nextSignOf(answer) : undefined;
    const verdict = this.#ending.judge({ length, reached, total, hasMore, next });
    const seemsLast =
      total === undefined ? length < params.limit && this.#ending.isBelowUsual(length) : reached > total;
    if (verdict === 'maybe' && seemsLast) this.#likelyEnd = reached;
    return { items, total, body, verdict, cursor: server.has('{cursor}') ? ways?.[0]?.text : undefined };
  }
}
