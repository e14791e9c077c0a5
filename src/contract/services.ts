import type { Filter } from '../builder/arrangement.js';
import type { ItemId } from '../core/data/model.js';
import type { ItemConfig, Renderable } from '../core/render/item-config.js';
import type { ArrivingText } from '../reading/arriving-text.js';
import type { findItems } from '../reading/find-items.js';
import type { Reading } from '../reading/reading.js';
import type { Sliced } from '../reading/slices.js';
import type { FacetValue } from '../values/entries.js';
import type { Formatter, Scope } from '../values/patterns.js';

/** A `<template>`, ready to draw. It is the same object for as long as the markup stays the same. */
export interface Template {
  contentFor(scope: Scope): Renderable;
  /** True if what it drew can be rewritten for another item without anything of the first one showing. */
  isStateless: boolean;
  /** The fields that it prints from the item. */
  fields: string[];
}

/** `undefined` for no element. */
export type Compile = (element: HTMLTemplateElement | undefined) => Template | undefined;

/**
 * What a feature does for the element, or for features that are to work before its code has come. Each has one
 * provider, and a second is an error.
 */
export interface Services {
  compile(element: HTMLTemplateElement): Template;
  format: Formatter;
  /** What draws the rows in place of a template. */
  rowContent: Pick<ItemConfig<unknown>, 'renderRow' | 'releaseRow'>;
  /** The words for an empty list, where they are others than the usual. */
  emptyWords(): string | undefined;
  /** The controls of `filter-from` that give the text. */
  searchFields(): readonly HTMLInputElement[];
  /** What such a control searches for, where that is not what it shows. */
  searchTextOf(field: HTMLInputElement): string | undefined;
  /** The field that stands for a list that is a popover, in a form and toward the reader. */
  pickerField(): HTMLInputElement | undefined;
  /** Has `watcher` called whenever those and the other controls have been read. One that is given again counts once. */
  watchControls(watcher: () => void): void;
  /** The filters that the named controls hold. */
  facetFilters(controls: readonly HTMLInputElement[]): Filter<unknown>[];
  /** `undefined` while the list is not set up for facets. */
  facetOf(field: string): FacetValue[] | undefined;
  /** Items as they were given, with those that are nested in them. */
  nodesIn(items: readonly unknown[]): readonly unknown[];
  /** The field that holds those, and so makes no column. */
  childrenField(): string | undefined;
  selectedIds(): ItemId[] | undefined;
  findItems: typeof findItems;
  /** Reads CSV or the like, by the element's settings. */
  readDelimited(text: ArrivingText, reading: Reading): Sliced<unknown[]>;
}
