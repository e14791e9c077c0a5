import { Memo } from '../common/memo.js';
import type { ElementProperties } from './properties.js';

// Rails takes a list that has the wildcard for all types for a browser's, and answers with HTML.
const ACCEPT = 'application/json,text/csv,application/*;q=0.9,text/*;q=0.8';
const NOT_ACCEPTABLE = 406;

/** The element's requests for its `src`. */
export class Requests {
  /** Set by a reload, after which no answer may be taken from the browser's cache unasked. */
  cache?: RequestCache;
  /** The first request, where that went out before the code that reads its answer had come. */
  #early: { url: string; controller: AbortController; response: Promise<Response> } | undefined;
  /** The address that the page had when the `src` was first asked for. A router may have changed it since. */
  readonly #base = new Memo<string>();
  /** The `src` whose server has a media type of its own, and knows no wildcard but that for all types. */
  #needsWildcard: string | undefined;
  readonly #element: ElementProperties<unknown>;

  constructor(element: ElementProperties<unknown>) {
    this.#element = element;
  }

  /** Asks for what is going to be read first of a `src`, if that is certain. With none, gives up what was asked for. */
  foresee(src = ''): void {
    const { pageSize, restoreKey, reverse, config, fetchOptions } = this.#element;
    const mayStartElsewhere = restoreKey ?? config ?? reverse;
    const first = mayStartElsewhere
      ? src
      : src.replace('{offset}', '0').replace('{page}', '1').replace('{limit}', `${pageSize}`);
    // With any other slot, the first request is not certain.
    const url = fetchOptions || /\{|%7B/i.test(first) ? '' : first;
    if (url === this.#early?.url) return;
    this.#early?.controller.abort();
    this.#early = undefined;
    if (!url) return;
    const controller = new AbortController();
    const response = this.#fetch(url, controller.signal);
    // Whoever takes the answer reports its failure.
    response.catch(() => undefined);
    this.#early = { url, controller, response };
  }

  /** @param own Options in place of those for a file of items. */
  send(url: string, signal: AbortSignal, own?: RequestInit): Promise<Response> {
    if (own) return this.#fetchWith(own, url, signal);
    const early = this.#early;
    if (early?.url !== url) {
      this.foresee();
      return this.#fetch(url, signal);
    }
    this.#early = undefined;
    signal.onabort = () => early.controller.abort();
    return early.response;
  }

  async #fetch(url: string, signal: AbortSignal): Promise<Response> {
    const { src } = this.#element;
    if (!src || src !== this.#needsWildcard) {
      const response = await this.#fetchWith({ headers: { accept: ACCEPT } }, url, signal);
      if (response.status !== NOT_ACCEPTABLE) return response;
      this.#needsWildcard = src;
      await response.body?.cancel();
    }
    return this.#fetchWith({ headers: { accept: '*/*' } }, url, signal);
  }

  async #fetchWith(given: RequestInit, url: string, signal: AbortSignal): Promise<Response> {
    const { src, fetchOptions } = this.#element;
    const base = this.#base.get([src], () => document.baseURI);
    const { href, origin } = new URL(url, base);
    const own = { cache: this.cache, ...given } as RequestInit;
    const options = typeof fetchOptions === 'function' ? fetchOptions(href) : fetchOptions;
    if (!options) return fetch(href, { ...own, signal });
    // A redirect would take the options to whichever origin it names.
    const guard: RequestInit = origin === location.origin ? { mode: 'same-origin' } : { redirect: 'error' };
    const headers = { ...own.headers, ...Object.fromEntries(new Headers(options.headers)) };
    return fetch(href, { ...own, ...guard, ...options, headers, signal });
  }
}
