import { ARIA_RELATIONS } from './aria.js';
import { type FeedKind, isRemote } from './feed.js';
import { DELIMITED_SCRIPT } from './light-dom.js';
import type { ElementColumn, HostElement } from './properties.js';
import type { Wishes } from './wishes.js';

/** What tells which capabilities an element needs. */
export interface Situation<T> extends Wishes<T> {
  element: HostElement<T>;
  /** The data that it is about to pick. */
  kind: FeedKind;
  hasChildren: boolean;
  /** That of its templates. */
  markup: string;
  isDisabled: boolean;
  hasCustomValidity: boolean;
  /** Whether the entry brought a capability's code, or a call or a row has asked for it. */
  isCalledFor(name: string): boolean;
}

const needsFilter = <T>({ element, isCalledFor }: Situation<T>): unknown =>
  isCalledFor('filter') || (element.filter ?? element.filterFrom ?? element.itemText ?? element.config?.filter);
const needsSort = <T>({ element, isCalledFor, layout }: Situation<T>): unknown =>
  isCalledFor('sort') || layout === 'table' || (element.sortBy ?? element.config?.sort);
const needsDelimited = <T>({ element, kind }: Situation<T>): unknown =>
  kind === 'script' ? element.querySelector(DELIMITED_SCRIPT) : /\.[ct]sv\b/i.test(element.src as string);

/** When each capability is needed. Their hooks run in this order. */
export const NEEDS = {
  files: ({ kind }) => kind === 'file',
  // A file whose name does not tell asks for these two when it turns out not to be plain JSON.
  parsers: (situation) => situation.kind === 'script' || needsDelimited(situation),
  delimited: needsDelimited,
  children: ({ kind, hasChildren }) => kind === 'children' && hasChildren,
  pagedUrl: ({ kind, element }) => element.fetchOptions ?? kind === 'paged-url',
  paging: ({ kind, element }) => element.config?.adapter ?? element.adapter ?? kind === 'paged-url',
  templates: ({ markup }) => markup,
  formats: ({ isCalledFor, element, markup }) =>
    isCalledFor('formats') ||
    /[{[][^\]}]*\||data-format/.test(markup) ||
    (element.columns as ElementColumn<unknown>[]).some?.((column) => column.format),
  // Only what a function returns tells. While items are awaited, the code can come in the same time.
  lit: ({ isCalledFor, element, kind }) =>
    isCalledFor('lit') || (typeof element.template === 'function' && isRemote(kind)),
  renderRow: ({ element }) => element.renderRow,
  grid: ({ layout }) => layout === 'grid',
  masonry: ({ layout }) => layout === 'masonry',
  table: ({ layout }) => layout === 'table',
  stripes: ({ element }) => element.striped || element.config,
  checkboxes: ({ layout, element }) => layout === 'table' && (element.config?.checkboxes ?? element.checkboxes),
  groups: ({ isGrouped }) => isGrouped,
  filterFrom: ({ element }) => element.filterFrom,
  filter: needsFilter,
  sort: needsSort,
  view: (situation) => situation.isGrouped || needsSort(situation) || needsFilter(situation),
  batches: ({ element, isCalledFor }) => isCalledFor('batches') || (element.maxItems ?? element.config?.maxItems),
  listbox: ({ isInteractive, selectionMode, element }) => isInteractive || selectionMode !== 'none' || element.features,
  selection: ({ selectionMode, element, hasCustomValidity }) =>
    selectionMode !== 'none' || element.required || hasCustomValidity,
  formControl: ({ element, isDisabled }) =>
    isDisabled ||
    element.autofocus ||
    element.labels.length ||
    ARIA_RELATIONS.some((name) => element.hasAttribute(name)),
  follow: ({ element: { follow, reverse, config } }) => (config?.follow ?? follow) || (config?.reverse ?? reverse),
  anyWheel: ({ element }) => (element.config?.scroll?.wheel ?? element.wheel) === 'any',
  page: ({ page, element }) => page ?? element.config?.scroll?.element,
  scrollbar: ({ scrollbar }) => typeof scrollbar === 'object',
  autoSize: () => true,
  rowExtras: () => true,
  scale: () => true,
  snapshotGetter: () => true,
  snapshots: ({ isCalledFor, element }) => isCalledFor('snapshots') || (element.restoreKey ?? element.config),
  hints: ({ isCalledFor }) => isCalledFor('hints'),
  ownFeatures: ({ element }) => element.features?.length || element.config,
} satisfies Record<string, <T>(situation: Situation<T>) => unknown>;

export type CapabilityName = keyof typeof NEEDS;

export const CAPABILITY_NAMES = Object.keys(NEEDS) as CapabilityName[];
