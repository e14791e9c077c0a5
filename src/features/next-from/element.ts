import { builtIn } from '../../builder/built-in.js';
import type { FeatureContext } from '../../builder/context.js';
import type { EdgeState } from '../../builder/extensions.js';
import type { VListFeature } from '../../builder/feature.js';
import { listError, toError } from '../../common/errors.js';
import { windowOf } from '../../common/listen.js';
import { visitOf } from '../../common/visit.js';
import type { FeatureController } from '../../contract/controller.js';
import type { FeatureCode, Host } from '../../contract/host.js';
import { isNode } from '../../core/render/fill.js';
import type { Anchor } from '../../core/scroll/anchor.js';
import { addArrived } from '../edges/arrival.js';
import { setOpenEnded, tellOfEdges } from '../edges/beyond.js';
import { signStyles, withElementSigns } from '../edges/element-signs.js';
import { withRetries } from '../paging/retries.js';
import { restorerOf } from '../snapshots/restorer.js';
import type { NextFromProperties } from './definition.js';
import { type FetchedPage, fetchMarkup, parsePage } from './fetch-page.js';
import { NextLink } from './link.js';
import { newChildren } from './shared-children.js';

/** The next page is fetched while the end is at most this many views beyond the one that is shown. */
const VIEWS_AHEAD = 1;
/** After this many pages in a row with nothing new, the links are taken to lead on for ever, as those of a calendar do. */
const BARREN_LIMIT = 5;

/** Appends the children of the pages that the page's own link leads to. */
class NextPages implements FeatureController {
  #context: FeatureContext<Element> | undefined;
  #link: NextLink | undefined;
  /** Where the link led when it was last read. */
  #url: string | undefined;
  /** `nothing` also where the link cannot be followed, which leaves it to the reader. */
  #state: EdgeState = 'nothing';
  #controller: AbortController | undefined;
  /** The pages that have been read since the page last gave the link a URL of its own. */
  readonly #visited = new Set<string>();
  #barrenPages = 0;
  /** How many items the snapshot had that is being restored, and the place that it has led to. */
  #restoring: { total: number; place?: { anchor: Anchor; moves: number } } | undefined;
  #reported: string | undefined;
  readonly #host: Host<NextFromProperties>;

  constructor(host: Host<NextFromProperties>) {
    this.#host = host;
  }

  reads(): unknown[] {
    return [this.#host.element.nextFrom, this.#host.data.kind];
  }

  features(): VListFeature<unknown>[] {
    const { data } = this.#host;
    if (data.kind !== 'children') {
      this.#reportOnce(listError('next-from needs a list of children. Remove it, or the other data.'));
      return [];
    }
    const setup = (context: FeatureContext<unknown>): void => this.#setUp(context as FeatureContext<Element>);
    // As a feature that is only required, it leaves the method's name to a tree.
    const retrying = builtIn<unknown>({
      name: 'the retry of next-from',
      phase: 'source',
      setup: ({ methods }) => methods.set('retry', this.#retry),
    });
    return [withElementSigns(builtIn({ name: 'next-from', phase: 'source', requires: [retrying], setup }), this.#host)];
  }

  hostUpdated(): void {
    this.#follow();
  }

  readonly #retry = (): void => {
    if (this.#state === 'failed') void this.#read();
  };

  #setUp(context: FeatureContext<Element>): void {
    const { element } = this.#host;
    const { extend, place } = context;
    this.#context = context;
    this.#link = new NextLink(element, element.nextFrom as string);
    // All pages of an archive come from one template, and a link to any of them is to show its beginning.
    restorerOf(context).scope = () => visitOf(windowOf(element));
    extend('view', { beyond: (edge) => (edge === 'end' ? this.#state : 'nothing'), retryBeyond: this.#retry });
    extend('frame', { onFrame: () => this.#isNearEnd && context.events.defer(() => this.#follow()) });
    extend('snapshot', {
      begin: ({ total = 0 }) => (this.#restoring = { total }),
      finish: () => this.#restoring && (this.#restoring.place = { anchor: { ...place.anchor }, moves: place.moves }),
    });
    // A snapshot that is restored a moment from now must know that more can come.
    this.#readLink();
    context.destroyHandlers.push(() => {
      this.#startAt(undefined);
      restorerOf(context).scope = undefined;
      this.#context = this.#restoring = undefined;
    });
  }

  /** A reader who is past the list, in the page's footer, wants no more of it. */
  get #isNearEnd(): boolean {
    const { frame, place, geometry } = this.#context as FeatureContext<Element>;
    const left = geometry.size - place.position;
    return frame.isVisible && left <= frame.view.size * (1 + VIEWS_AHEAD) && (left > 0 || !geometry.count);
  }

  /** How many items have to come back for a snapshot. None once the reader has moved. */
  get #missingCount(): number {
    const context = this.#context as FeatureContext<Element>;
    const { total = 0, place } = this.#restoring ?? {};
    const isRestoring = restorerOf(context).pending ?? place?.moves === context.place.moves;
    return isRestoring ? Math.max(0, total - context.model.given.total) : 0;
  }

  #follow(): void {
    if (!this.#context) return;
    this.#readLink();
    // A parser that is still at work may yet add children, which have to come first.
    const isParsing = this.#host.element.ownerDocument.readyState === 'loading';
    if (this.#state === 'unread' && !isParsing && (this.#isNearEnd || this.#missingCount)) void this.#read();
  }

  #readLink(): void {
    let url: string | undefined;
    try {
      url = this.#link?.read();
    } catch (error) {
      this.#reportOnce(listError(`next-from must be a selector, but is "${this.#host.element.nextFrom}".`, error));
    }
    if (url !== this.#url) this.#startAt(url);
  }

  #startAt(url: string | undefined): void {
    this.#controller?.abort();
    this.#visited.clear();
    this.#barrenPages = 0;
    this.#url = url;
    this.#setState(url ? 'unread' : 'nothing');
  }

  #setState(state: EdgeState): void {
    const context = this.#context as FeatureContext<Element>;
    this.#state = state;
    setOpenEnded(context, state !== 'nothing');
    tellOfEdges(context);
  }

  /** Reads the next page, or all that a snapshot needs, so that the reader is not taken through them one by one. */
  async #read(): Promise<void> {
    const { signal } = (this.#controller = new AbortController());
    const pages: FetchedPage[] = [];
    let url = this.#url;
    let outcome: EdgeState | undefined;
    this.#setState('awaited');
    try {
      for (let count = 0; url && (!pages.length || count < this.#missingCount);) {
        const page = await this.#fetch(url, signal);
        if (signal.aborted) return;
        if (!page) outcome = 'failed';
        if (!page) break;
        pages.push(page);
        url = page.next;
        count += page.children.length || Infinity;
      }
    } catch (error) {
      this.#host.report(toError(error), 'next-from');
      outcome = 'nothing';
    }
    // The page may have been rewritten a moment ago.
    this.#host.sync();
    if (!signal.aborted) this.#readLink();
    if (!signal.aborted) this.#append(pages, outcome ?? (url ? 'unread' : 'nothing'), signal);
  }

  /** Gives nothing once its tries are used up, and throws for what no further try would cure. */
  async #fetch(url: string, signal: AbortSignal): Promise<FetchedPage | undefined> {
    const host = this.#host;
    const { id, nextFrom = '', ownerDocument } = host.element;
    const refuse = (cause: string): Error => listError(`next-from does not follow the link to ${url}: ${cause}.`);
    const [address = ''] = url.split('#');
    if (!id) throw listError('next-from needs an id on the list, by which to find it in the next page.');
    if (!URL.canParse(url) || new URL(url).origin !== ownerDocument.defaultView?.origin)
      throw refuse('it is on another origin');
    if (this.#visited.has(address)) throw refuse('the links run in a loop');
    if (this.#barrenPages >= BARREN_LIMIT) throw refuse(`the last ${BARREN_LIMIT} pages had nothing new`);
    // A handler may change the list, and this may be running inside an update of it.
    await Promise.resolve();
    if (!signal.aborted) host.send('load:start', { offset: this.#context?.model.given.total ?? 0, limit: Infinity });
    const report = (error: unknown): void => host.report(toError(error), 'next-from');
    const answer = await withRetries(() => fetchMarkup(host, url, signal), signal, report);
    if (!answer) return undefined;
    this.#visited.add(address);
    return parsePage(...answer, id, nextFrom);
  }

  #append(pages: readonly FetchedPage[], state: EdgeState, signal: AbortSignal): void {
    const host = this.#host;
    const context = this.#context as FeatureContext<Element>;
    const { model, place, jumps } = context;
    const children = model.given.items.filter(isNode);
    const arrivals = pages.map((page) => {
      const offset = children.length;
      const items = newChildren(children, page.children, (child) => model.ownId(child));
      this.#barrenPages = items.length ? 0 : this.#barrenPages + 1;
      for (const item of items) children.push(item);
      return { items, offset, body: page.document };
    });
    const restored = this.#restoring?.place;
    const isAtSnapshot = restored?.moves === place.moves && this.#missingCount > 0;
    for (const { items } of arrivals) host.element.append(...items);

    const next = pages.at(-1)?.next;
    // Only a link that the reader could follow is written into the page.
    if (pages.length) this.#link?.moveOn(next?.startsWith('http') ? next : undefined);
    this.#url = this.#link?.read();
    addArrived(context, () => host.sync());
    if (signal.aborted) return;
    // The list may have been too short to put the snapshot's item where it was.
    if (isAtSnapshot) jumps.to({ ...restored.anchor });
    this.#setState(this.#url ? state : 'nothing');
    for (const arrival of arrivals) host.send('load:end', arrival);
    this.#follow();
  }

  #reportOnce(error: Error): void {
    if (error.message !== this.#reported) this.#host.report(error, 'next-from');
    this.#reported = error.message;
  }
}

export default { styles: signStyles, attach: (host) => new NextPages(host) } satisfies FeatureCode<NextFromProperties>;
