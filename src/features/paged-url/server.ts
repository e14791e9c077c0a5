import { listError } from '../../common/errors.js';
import { warnOnce } from '../../common/warn-once.js';
import type { Host } from '../../contract/host.js';
import { download, type Refusal } from '../../reading/download.js';
import { withPlainSlots } from '../../reading/url-slots.js';
import { readField } from '../../values/field.js';
import { parseFetched } from '../files/parse.js';
import { type Answer, readAnswer, totalInRange } from './answer.js';
import type { PagedUrlProperties } from './definition.js';

/** Asks the server of a `src`, and keeps to the rules of HTTP. */
export class Server {
  /** Where each page was found, by its first and last item. */
  readonly #places = new Map<string, number>();
  readonly pattern: string;
  readonly host: Host<PagedUrlProperties>;
  /** The time that a `Retry-After` has named. It holds for every page. */
  #notBefore = 0;
  #total = 0;

  constructor(host: Host<PagedUrlProperties>) {
    this.host = host;
    this.pattern = withPlainSlots(host.element.src);
  }

  idOf(item: unknown): unknown {
    const { config, itemKey } = this.host.element;
    const key = config?.item?.key ?? itemKey ?? 'id';
    return typeof key === 'function' ? key(item) : readField(item, key);
  }

  /** @param retryAfter Milliseconds. By default another try would cure nothing. */
  fail(cause: string, retryAfter = Infinity): never {
    throw Object.assign(listError(`${this.pattern} could not be read: ${cause}.`), { retryAfter });
  }

  /** @param mayBePastEnd Whether the page may well not exist, which many servers answer with 400, 404 or 422. */
  async get(url: string, signal: AbortSignal, mayBePastEnd?: boolean): Promise<Answer> {
    const { host } = this;
    const { itemsPath, totalPath, nextPath } = host.element;
    const wait = this.#notBefore - Date.now();
    if (wait > 0) this.fail('the server asked to wait', wait);
    const request = host.request(url, signal);
    return download(url, itemsPath, request, (text, contentType) => parseFetched(host, text, contentType)).then(
      async (file) => {
        const answer = readAnswer(file, (await request).url, totalPath, nextPath);
        if (totalPath && answer.total === undefined && file.items.length)
          this.fail('it has no number at the total-path');
        return answer;
      },
      (error: Refusal) => {
        const { status, headers, retryAfter } = error;
        if (status === 416) return { items: [], total: totalInRange(headers) };
        if (mayBePastEnd && [400, 404, 422].includes(status)) return { items: [] };
        if (retryAfter) this.#notBefore = Date.now() + retryAfter;
        else if (status < 500 && status !== 408 && status !== 429) error.retryAfter = Infinity;
        throw error;
      },
    );
  }

  /** Drops what earlier answers have told, since the items now lie otherwise. */
  forget(): void {
    this.#places.clear();
    this.#total = 0;
  }

  /** For pages that are found by position: the items after one that was deleted move onto pages that have been read. */
  checkTotal({ total = this.#total, items }: Answer): void {
    if (total < this.#total && items.length)
      warnOnce(this, `the total of ${this.pattern} fell`, ', so items may be missing. Call reload, or use {after}.');
    this.#total = total;
  }

  /** Throws for the same items given for two places, which could go on for ever. A place is an offset or a page, from 0. */
  checkRepeat({ items }: Answer, place: number): void {
    // Plain values may well be equal.
    if (typeof items[0] !== 'object') return;
    const mark = JSON.stringify([items[0], items.at(-1)].map((item) => this.idOf(item) ?? item));
    if ((this.#places.get(mark) ?? place) !== place) this.fail('two pages have the same items. Check the slots');
    this.#places.set(mark, place);
  }
}
