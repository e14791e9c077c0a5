import { isPagedUrl } from '../reading/url-slots.js';
import type { VListAdapter } from './adapter.js';

export type FeedKind = 'adapter' | 'items' | 'paged-url' | 'file' | 'script' | 'children';

/** All that the element has been given as data. The first that is set applies. */
export interface Offer<T> {
  adapter: VListAdapter<T> | undefined;
  assigned: { items: readonly T[] } | undefined;
  src: string | undefined;
  followLinks: boolean;
  script: HTMLScriptElement | undefined;
  /** The settings by which a file or script is read, as one text. */
  howToRead: string;
}

export function kindOf<T>({ adapter, assigned, src, followLinks, script }: Offer<T>): FeedKind {
  return adapter
    ? 'adapter'
    : assigned
      ? 'items'
      : src
        ? followLinks || isPagedUrl(src)
          ? 'paged-url'
          : 'file'
        : script
          ? 'script'
          : 'children';
}

/** What is the same for as long as the data is. */
export function identityOf<T>(offer: Offer<T>): unknown {
  const { adapter, assigned, src, script, howToRead } = offer;
  if (adapter || assigned) return adapter?.key ?? adapter ?? assigned;
  if (src) return `${src} ${howToRead}`;
  return script && `${script.textContent} ${howToRead} ${script.ownerDocument.readyState === 'loading'}`;
}

export const isFetched = (kind: FeedKind | undefined): boolean => kind === 'file' || kind === 'paged-url';
export const isRemote = (kind: FeedKind | undefined): boolean => kind === 'adapter' || isFetched(kind);

/** The data that the element has picked from what it is offered. A capability that reads it fills in the rest. */
export class Feed<T> {
  kind: FeedKind | undefined;
  /** Changes when other data is picked. */
  identity: unknown;
  adapter: VListAdapter<T> | undefined;
  /** Items that the list has yet to be given. */
  fresh: readonly T[] | undefined;
  isLoading = false;
  error: Error | undefined;

  /** Returns whether one remote source gave way to another, whose ids and places have nothing to do with its own. */
  choose(offer: Offer<T>): boolean {
    const { adapter, assigned } = offer;
    const kind = kindOf(offer);
    const identity = identityOf(offer);
    const isNew = kind !== this.kind || identity !== this.identity;
    const isSwitch = isNew && isRemote(kind) && isRemote(this.kind);
    if (isNew || adapter) this.adapter = adapter;
    if (isNew) {
      this.kind = kind;
      this.identity = identity;
      this.error = undefined;
      this.isLoading = isRemote(kind);
      this.fresh = kind === 'items' ? assigned?.items : [];
    }
    return isSwitch;
  }

  /** Gives `take` the fresh items, if any. They stay fresh if it throws. */
  handOver(take: (items: readonly T[] | undefined) => void): void {
    take(this.fresh);
    this.fresh = undefined;
  }
}
