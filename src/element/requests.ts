import { Memo } from '../common/memo.js';
import type { HostElement } from './properties.js';

/** The element's requests for its `src`. */
export class Requests<T> {
  /** Set by a reload, after which no answer may be taken from the browser's cache unasked. */
  cache?: RequestCache;
  /** Adds the `fetchOptions`. The code for that comes when a list has some. */
  complete?: (url: string, own: RequestInit) => RequestInit | undefined;
  readonly element: HostElement<T>;
  /** The address that the page had when the `src` was first asked for. A router may have changed it since. */
  readonly #base = new Memo<string>();

  constructor(element: HostElement<T>) {
    this.element = element;
  }

  /** Asks for what is going to be read first of a `src`, if that is certain. With none, gives up what was asked for. */
  foresee?(src?: string): void;

  async send(url: string, signal: AbortSignal): Promise<Response> {
    const { href } = new URL(
      url,
      this.#base.get([this.element.src], () => document.baseURI),
    );
    const own = { cache: this.cache, headers: { accept: 'application/json,text/csv,*/*' } } as RequestInit;
    return fetch(href, { ...own, ...this.complete?.(href, own), signal });
  }
}

/** An entry whose code comes on demand puts its own kind here. */
export const requesting = { Requests };
