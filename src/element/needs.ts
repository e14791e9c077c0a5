import { ARIA_RELATIONS } from './aria.js';
import { type FeedKind, isRemote } from '../contract/data-source.js';
import { DELIMITED_SCRIPT } from './light-dom.js';
import type { ElementColumn, HostElement } from './properties.js';
import type { Wishes } from './resolved-options.js';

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
  /** What a call or a row has asked for. It holds `list` once the page has taken the builder's list. */
  calledFor: ReadonlySet<string>;
  /** The capabilities whose code came with the entry. */
  provided: ReadonlySet<string>;
}

/** Which capabilities are needed. Their hooks run in this order. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- Its keys are the names of the capabilities.
export function needsOf<T>(situation: Situation<T>) {
  const { element, kind, layout, markup, selectionMode, isGrouped, calledFor, provided } = situation;
  const { config, features } = element;
  const filter =
    calledFor.has('filter') || (element.filter ?? element.filterFrom ?? element.itemText ?? config?.filter);
  const sort = calledFor.has('sort') || layout === 'table' || (element.sortBy ?? config?.sort);
  const delimited =
    kind === 'script' ? element.querySelector(DELIMITED_SCRIPT) : /\.[ct]sv\b/i.test(element.src as string);
  /** Code that holds the builder's list may call its methods unseen. */
  const isListHeld = calledFor.has('list') || (features ?? config);
  return {
    files: kind === 'file',
    // A file whose name does not tell asks for these two when it turns out not to be plain JSON.
    parsers: kind === 'script' || delimited,
    delimited,
    children: kind === 'children' && situation.hasChildren,
    pagedUrl: element.fetchOptions ?? kind === 'paged-url',
    paging: config?.adapter ?? element.adapter ?? kind === 'paged-url',
    templates: markup,
    formats:
      calledFor.has('formats') ||
      /[{[][^\]}]*\||data-format/.test(markup) ||
      (element.columns as ElementColumn<unknown>[]).some?.((column) => column.format),
    // Only what a function returns tells. While items are awaited, the code can come in the same time.
    lit: calledFor.has('lit') || provided.has('lit') || (typeof element.template === 'function' && isRemote(kind)),
    renderRow: element.renderRow,
    grid: layout === 'grid',
    masonry: layout === 'masonry',
    table: layout === 'table',
    stripes: element.striped || config,
    checkboxes: layout === 'table' && (config?.checkboxes ?? element.checkboxes),
    groups: isGrouped,
    filterFrom: element.filterFrom,
    filter,
    sort,
    view: isGrouped || sort || filter,
    batches:
      calledFor.has('batches') || (isListHeld && provided.has('batches')) || (element.maxItems ?? config?.maxItems),
    listbox: situation.isInteractive || selectionMode !== 'none' || features,
    selection: selectionMode !== 'none' || element.required || situation.hasCustomValidity,
    formControl:
      situation.isDisabled ||
      element.autofocus ||
      element.labels.length ||
      ARIA_RELATIONS.some((name) => element.hasAttribute(name)),
    follow: (config?.follow ?? element.follow) || (config?.reverse ?? element.reverse),
    anyWheel: (config?.scroll?.wheel ?? element.wheel) === 'any',
    page: situation.page ?? config?.scroll?.element,
    scrollbar: typeof situation.scrollbar === 'object',
    defaults: true,
    snapshots:
      calledFor.has('snapshots') || (isListHeld && provided.has('snapshots')) || (element.restoreKey ?? config),
    hints: calledFor.has('hints'),
    ownFeatures: features?.length || config,
  };
}

export type CapabilityName = keyof ReturnType<typeof needsOf>;
