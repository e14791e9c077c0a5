import { isPagedUrl } from '../reading/url-slots.js';
import type { VListAdapter } from './adapter.js';

export type DataKind = 'adapter' | 'items' | 'paged-url' | 'file' | 'script' | 'children';

/** All that the element has been given as data. The first that is set applies. */
export interface DataInputs {
  adapter: VListAdapter<unknown> | undefined;
  assigned: { items: readonly unknown[] } | undefined;
  file: Blob | undefined;
  src: string | undefined;
  followLinks: boolean;
  script: HTMLScriptElement | undefined;
  /** The values of the settings by which a file or script is read, as one text. */
  howToRead: string;
}

export function kindOf({ adapter, assigned, file, src, followLinks, script }: DataInputs): DataKind {
  if (adapter) return 'adapter';
  if (assigned) return 'items';
  if (file) return 'file';
  if (src) return followLinks || isPagedUrl(src) ? 'paged-url' : 'file';
  return script ? 'script' : 'children';
}

/** Tells files apart that have the same name and size. */
const fileNumbers = new WeakMap<Blob, number>();
let fileCount = 0;

function numberOf(file: Blob): number {
  if (!fileNumbers.has(file)) fileNumbers.set(file, ++fileCount);
  return fileNumbers.get(file) as number;
}

/** A value that stays the same for as long as the inputs stand for the same data. */
export function identityOf({ adapter, assigned, file, src, script, howToRead }: DataInputs): unknown {
  if (adapter || assigned) return adapter?.key ?? adapter ?? assigned;
  if (file) return `${howToRead} file ${numberOf(file)}`;
  if (src) return `${src} ${howToRead}`;
  return script && `${script.textContent} ${howToRead} ${script.ownerDocument.readyState === 'loading'}`;
}

export const isFetched = (kind: DataKind | undefined): boolean => kind === 'file' || kind === 'paged-url';
const isRemote = (kind: DataKind | undefined): boolean => kind === 'adapter' || isFetched(kind);

/** The data that the element has picked from its inputs. The feature that reads that kind fills in the rest. */
export class DataSource {
  kind: DataKind | undefined;
  /** Changes when other data is picked. */
  identity: unknown;
  adapter: VListAdapter<unknown> | undefined;
  /** Items that the list has yet to be given. */
  fresh: readonly unknown[] | undefined;
  /** The fields that a file has, in its order, also if it has no rows. It is another array whenever they are others. */
  fields: readonly string[] | undefined;
  isLoading = false;
  /** Set while the rows are not yet those of the reader's filter or sort. */
  isStale = false;
  error: Error | undefined;

  /** Whether the items are only the first of a file, and so do not show which fields it has. */
  get isArriving(): boolean {
    return this.kind === 'file' && this.isLoading;
  }

  /** Whether the list is stale by work of its own, which `updateComplete` waits for. It never waits for a server. */
  get isArranging(): boolean {
    return this.isStale && !this.adapter;
  }

  /** Returns whether one remote source gave way to another, whose ids and indexes have nothing to do with its own. */
  choose(inputs: DataInputs): boolean {
    const { adapter, assigned } = inputs;
    const kind = kindOf(inputs);
    const identity = identityOf(inputs);
    const isNew = kind !== this.kind || identity !== this.identity;
    const isSwitch = isNew && isRemote(kind) && isRemote(this.kind);
    if (isNew || adapter) this.adapter = adapter;
    if (isNew) {
      this.kind = kind;
      this.identity = identity;
      this.error = undefined;
      this.fields = undefined;
      this.isLoading = isRemote(kind);
      this.fresh = kind === 'items' ? assigned?.items : [];
    }
    return isSwitch;
  }

  /** Gives `take` the fresh items, if any. They stay fresh if it throws. */
  handOver(take: (items: readonly unknown[] | undefined) => void): void {
    take(this.fresh);
    this.fresh = undefined;
  }
}

export const DELIMITED_SCRIPT = 'script[type*=csv i],script[type*=tsv i],script[type*=tab-sep i]';
