import type { Filter } from '../builder/arrangement.js';
import type { VListEvents } from '../builder/events.js';
import type { VList } from '../builder/list.js';
import type { Warn } from '../common/errors.js';
import type { ItemId } from '../core/data/model.js';
import type { RowContent } from '../core/render/item-config.js';
import type { BaseProperties, VListLayout } from './base-settings.js';
import type { ElementContent } from './content.js';
import type { FeatureController } from './controller.js';
import type { DataSource } from './data-source.js';
import type { Compile, Services, Template } from './services.js';

/** The element, with the settings that every feature may read and those in `Properties`. */
export type HostElement<Properties = unknown> = HTMLElement &
  BaseProperties &
  Properties & { readonly labels: NodeList };

/** What several settings come to together, after the `config` property has had its say. */
export interface ResolvedOptions {
  layout: VListLayout;
  selectionMode: 'none' | 'single' | 'multiple';
  isInteractive: boolean;
  isGrouped: boolean;
  /** By its own attribute or by a `<fieldset>`. */
  isDisabled: boolean;
}

/** What the page's author has written inside the element. */
export interface LightDomContent {
  readonly templates: readonly HTMLTemplateElement[];
  readonly script: HTMLScriptElement | undefined;
  /** The names of the slots that it has children for. */
  readonly slots: ReadonlySet<string>;
  /** Whether it has ever had a child that can be an item. */
  readonly hasItems: boolean;
}

/** What the browser has kept of the element for Back. */
export interface Restored {
  selected: ItemId[];
  /** That of a picker's field. */
  text?: string | undefined;
}

/** What the page has given the element through other members than its settings. */
export interface Given {
  /** Wrapped, so that the same array can be given a second time. */
  items: { items: readonly unknown[]; given: unknown } | undefined;
  /** What to select as soon as the list can. Whether a text is one id or several depends on the mode by then. */
  selected: { value: unknown; isList: boolean; isReset?: boolean } | undefined;
  restored: Restored | undefined;
  /** The details to open as soon as the list can. */
  openDetails: { ids: readonly ItemId[] } | undefined;
  /** Likewise the branches of a tree. */
  expanded: { ids: readonly ItemId[] } | undefined;
  customValidity: string | undefined;
  formDisabled: boolean | undefined;
  /** The filters that the controls of `filter-from` hold. */
  controls: readonly Filter<unknown>[] | undefined;
  /** Set once a method has told the list to sort. */
  isSorted: boolean | undefined;
}

export interface ElementValues {
  get<Name extends keyof Given>(name: Name): Given[Name];
  /** Another value than before brings an update. */
  put<Name extends keyof Given>(name: Name, value: Given[Name]): void;
  /** Drops a value that has been used up, which is no change. */
  forget(name: keyof Given): void;
  /** The ids that wait to be selected. */
  wantedIds(isMultiple: boolean): ItemId[] | undefined;
}

/** What a feature can see and do of the element that it is attached to. */
export interface Host<Properties = unknown> {
  readonly element: HostElement<Properties>;
  readonly internals: ElementInternals;
  readonly values: ElementValues;
  readonly options: ResolvedOptions;
  readonly data: DataSource;
  readonly lightDom: LightDomContent;
  /** The `<template>` that draws the items, if one does. */
  readonly rowTemplate: Template | undefined;
  /** The list as it is, which may not have taken in the latest settings. */
  readonly list: VList<unknown> | undefined;
  readonly viewport: HTMLElement | undefined;
  /** Those of the features that are attached. */
  readonly services: Readonly<Partial<Services>>;
  readonly compile: Compile;
  /** Turns what a user's function returned into what the builder takes. */
  readonly toRowContent: (content: ElementContent) => RowContent;
  /** Sends `list-warning` after the next update. */
  readonly warn: Warn;
  /** Sends an `error` event after the next update. */
  report(error: Error, context: string): void;
  /** Sends an event of the element. */
  send<Name extends keyof VListEvents<unknown>>(name: Name, detail: VListEvents<unknown>[Name]): void;
  /** Fetches for the `src`, with the element's `fetchOptions`. `own` options replace those for a file of items. */
  request(url: string, signal: AbortSignal, own?: RequestInit): Promise<Response>;
  provide(services: Partial<Services>): void;
  /** Says that a feature is needed from now on, though no setting shows it. */
  require(feature: { name: string }): void;
  /** Fetches and attaches a feature for the sake of its services. The list does not wait for it. */
  load(feature: { name: string }): Promise<void>;
  /** Asks for an update. The name `items` says that only the data is other than it was. */
  changed(name: string): void;
  /** Tells the features of an edit of the items. `repeat` makes the same edit again. */
  edited(wasEmpty: boolean, repeat: () => void): void;
  /** Brings the list up to date now. */
  sync(): VList<unknown> | undefined;
  /** Resolves when the rows are those of the filter and the sort that the reader has asked for. */
  untilCurrent(): Promise<void>;
  /** Updates all that follows from the list's total and selection. */
  showState(): void;
}

/** A feature's code for the element: the default export of its `element.ts`, or the `code` of its definition. */
export interface FeatureCode<Properties = unknown> {
  styles?: string;
  /** Called once for each element, when that first needs the feature. */
  attach: (host: Host<Properties>) => FeatureController;
}
