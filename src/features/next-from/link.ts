import { resolveUrl } from './adopt.js';

/** On each child that was fetched, the URL of its page. */
export const MARK = 'data-vlist-page';
/** On a link that has been moved on: its `href` as the server wrote it and the one that we gave it, as JSON. */
const MOVED = 'data-vlist-moved';

/**
 * The page's link to its next page. It always leads to the first page that the list lacks, so the markup is the whole
 * state, and a copy of it such as Turbo and htmx keep for Back goes on from the right page.
 */
export class NextLink {
  readonly #list: HTMLElement;
  readonly #selector: string;

  constructor(list: HTMLElement, selector: string) {
    this.#list = list;
    this.#selector = selector;
  }

  /** Where it leads, if anywhere. Throws for a selector that is not valid. */
  read(): string | undefined {
    const link = this.#find();
    if (link && !this.#list.querySelector(`[${MARK}]`)) this.#moveBack(link);
    const href = link?.getAttribute('href')?.trim();
    return href && !href.startsWith('#') ? resolveUrl(href, this.#list.baseURI) : undefined;
  }

  /** With no URL, there is no next page and the link is hidden. */
  moveOn(url: string | undefined): void {
    const link = this.#find();
    if (!link) return;
    const first = this.#firstHrefOf(link) ?? link.getAttribute('href');
    if (this.#list.querySelector(`[${MARK}]`)) link.setAttribute(MOVED, JSON.stringify([first, url ?? null]));
    link.toggleAttribute('hidden', !url);
    if (url) link.setAttribute('href', url);
    else link.removeAttribute('href');
  }

  #find(): Element | null {
    return (this.#list.getRootNode() as ParentNode).querySelector(this.#selector);
  }

  /** Gives nothing if the page has since given the link a URL of its own. */
  #firstHrefOf(link: Element): string | undefined {
    const [first, written] = JSON.parse(link.getAttribute(MOVED) ?? '[]') as (string | undefined)[];
    return written === link.getAttribute('href') ? first : undefined;
  }

  /** The list has been given its first page again, and the link has not. It would skip the pages between. */
  #moveBack(link: Element): void {
    const first = this.#firstHrefOf(link);
    link.removeAttribute(MOVED);
    if (first === undefined) return;
    link.setAttribute('href', first);
    link.removeAttribute('hidden');
  }
}
