import { listError, type Warn } from '../../common/errors.js';
import type { AdapterParams } from '../../contract/adapter.js';
import type { Download } from '../../reading/download.js';
import { isFinal, type Refusal } from '../../reading/refusal.js';
import { type PagingFields, readPagingFields, totalInRange } from '../../reading/paging-fields.js';
import { isObject } from '../../reading/plain-items.js';
import { withPlainSlots } from '../../reading/url-slots.js';
import { fillPattern, type PageRequest, parametersWith } from './pattern.js';

/** The statuses with which many servers answer for a page that does not exist. */
const NO_SUCH_PAGE = [400, 404, 422];
const NO_SUCH_ITEM = [404, 410];
/** The members of a resource object of JSON:API. */
const RESOURCE_MEMBER = /^(id|type|attributes|relationships|links|meta)$/;

/** What the reading of pages needs of the element. */
export interface Connection {
  src: string;
  /** What a relative `src` counts from. */
  baseUrl: string;
  followLinks: boolean;
  totalPath: string | undefined;
  nextPath: string | undefined;
  previousPath: string | undefined;
  /** Its `url` is where the answer came from, after any redirects. What it throws for a status is a `Refusal`. */
  fetch(url: string, signal: AbortSignal): Promise<Download & { url: string }>;
  idOf(item: unknown): unknown;
  warn: Warn;
}

export interface Answer extends PagingFields {
  items: unknown[];
  body?: unknown;
  /** Where it came from, after any redirects. */
  url?: string;
}

function isResource(item: unknown): boolean {
  return isObject(item) && isObject(item.attributes) && Object.keys(item).every((name) => RESOURCE_MEMBER.test(name));
}

/** Asks the server of a `src`, and keeps to the rules of HTTP. */
export class Server {
  readonly pattern: string;
  readonly connection: Connection;
  /** Set once a cursor or link of this server has led to a page, under any filter or sort. */
  hasLedOn = false;
  /** Set once it has given a first page with a cursor only when asked with an empty one. */
  needsEmptyCursor = false;
  /** The position at which each page was found, by its first and last item. */
  readonly #positions = new Map<string, number>();
  /** The time that a `Retry-After` has named. It holds for every page. */
  #notBefore = 0;
  #total = 0;
  /** Until items have come, the families of parameters that JSON:API reserves tell. */
  #isJsonApi: boolean;

  constructor(connection: Connection) {
    this.connection = connection;
    this.pattern = withPlainSlots(connection.src);
    this.#isJsonApi = /[?&](page|filter|fields)(\[|%5B)/i.test(this.pattern);
  }

  has(slot: string): boolean {
    return this.pattern.includes(slot);
  }

  /** @param page0 The number of the page, from 0, for a `src` that has a slot for it. */
  urlFor(request: PageRequest, page0?: number): string {
    // JSON:API sorts by an attribute's own name, and not by the path at which the items have it.
    const sorts = (request.sorts ?? []).map((sort) =>
      this.#isJsonApi ? { ...sort, key: sort.key.replace(/^attributes\./, '') } : sort,
    );
    return fillPattern(this.pattern, { ...request, sorts }, page0);
  }

  /** @param retryAfter Milliseconds. By default another try would cure nothing. */
  fail(cause: string, retryAfter = Infinity): never {
    throw Object.assign(listError(`${this.pattern} could not be read: ${cause}.`), { retryAfter });
  }

  /** @param mayBePastEnd Whether the page may well not exist. A refusal then counts as an empty page. */
  async get(url: string, signal: AbortSignal, mayBePastEnd = false): Promise<Answer> {
    const wait = this.#notBefore - Date.now();
    if (wait > 0) this.fail('the server asked to wait', wait);
    return this.connection.fetch(url, signal).then(
      (file) => this.#answerOf(file),
      (error: Refusal) => this.#answerOfRefusal(error, mayBePastEnd),
    );
  }

  /** Asks for the page around an item. A server that does not have the item may refuse that. */
  getAround(params: AdapterParams): Promise<Answer> {
    const url = this.urlFor({ ...params, cursor: this.needsEmptyCursor ? '' : undefined });
    return this.get(url, params.signal).catch((error: Refusal) => {
      if (NO_SUCH_ITEM.includes(error.status)) return { items: [] };
      throw error;
    });
  }

  /** Drops what earlier answers have told, since the items now lie otherwise. */
  forget(): void {
    this.#positions.clear();
    this.#total = 0;
  }

  /** For pages that are found by position: the items after one that was deleted move onto pages that have been read. */
  checkTotal({ total = this.#total, items }: Answer): void {
    if (total < this.#total && items.length)
      this.connection.warn(`The total of ${this.pattern} fell, so items may be missing. Call reload, or use {after}.`);
    this.#total = total;
  }

  /** What tells an item from the others, as text. */
  markOf(item: unknown): string {
    return JSON.stringify(this.connection.idOf(item) ?? item);
  }

  /** Whether the same items have come for another position, which is an offset or a page's number. */
  isRepeat({ items }: Answer, position: number): boolean {
    // Plain values may well be equal.
    if (typeof items[0] !== 'object') return false;
    const mark = `${this.markOf(items[0])} ${this.markOf(items.at(-1))}`;
    if (!this.#positions.has(mark)) this.#positions.set(mark, position);
    return this.#positions.get(mark) !== position;
  }

  /** Throws for a repeated page, since that could go on for ever. */
  checkRepeat(answer: Answer, position: number): void {
    if (this.isRepeat(answer, position)) this.fail('two pages have the same items. Check the slots');
  }

  #answerOf(file: Download & { url: string }): Answer {
    const { items, data, url } = file;
    const { totalPath, nextPath, previousPath } = this.connection;
    const [cursorParameter] = parametersWith(this.pattern, /=\{cursor\}$/);
    const fields = readPagingFields(file, { totalPath, nextPath, previousPath, cursorParameter });
    if (totalPath && fields.total === undefined && items.length) this.fail('it has no number at the total-path');
    if (items.length) this.#isJsonApi = isResource(items[0]);
    return { ...fields, items, body: data, url };
  }

  /** Throws the refusal again, unless it only says that the pages have ended. */
  #answerOfRefusal(error: Refusal, mayBePastEnd: boolean): Answer {
    const { status, headers, retryAfter } = error;
    if (status === 416) return { items: [], total: totalInRange(headers) };
    if (mayBePastEnd && NO_SUCH_PAGE.includes(status)) return { items: [] };
    if (retryAfter) this.#notBefore = Date.now() + retryAfter;
    else if (isFinal(error)) error.retryAfter = Infinity;
    throw error;
  }
}
