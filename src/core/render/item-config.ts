import type { ItemKey } from '../data/model.js';
import type { ItemSize } from '../layout/item-size.js';

export interface ItemState {
  selected: boolean;
  focused: boolean;
  /** In a tree: how many ancestors the item has, whether its branch is open, and whether it has one. */
  depth?: number;
  expanded?: boolean;
  hasChildren?: boolean;
}

/** The shape of `TrustedHTML`, which not every DOM type library declares. */
interface TrustedMarkup {
  toJSON(): string;
}

/** Content that updates an element in place, which is how the element draws Lit and `<template>` rows. */
export interface Renderable {
  /** May return a function to run once the element shows something else. Return the same one for an update. */
  renderInto(element: HTMLElement): (() => void) | undefined;
  /** What it shows, for find and copy to read without drawing it: plain text, or a Lit template. */
  readonly source?: unknown;
}

/** A string is trusted HTML: escape any user's text in it with `escapeHtml`. */
export type RowContent = string | Node | TrustedMarkup | Renderable;

export type ItemTemplate<T> = (item: T, index: number, state: ItemState) => RowContent;

export interface ItemConfig<T> {
  /** The size of an item in a vertical list. In a horizontal one, a number is the height to give the rows. */
  height?: ItemSize<T> | undefined;
  /** The size of an item in a horizontal list. */
  width?: ItemSize<T> | undefined;
  /** In place of `height` or `width`: a share of the view, such as 0.8. */
  heightShare?: number | undefined;
  widthShare?: number | undefined;
  /** The starting guess for `withAutoSize`. */
  estimatedHeight?: number | undefined;
  estimatedWidth?: number | undefined;
  gap?: number | undefined;
  striped?: boolean | 'data' | 'even' | 'odd' | undefined;
  template?: ItemTemplate<T> | undefined;
  /** The content of a row that is still loading. */
  placeholder?: ((index: number) => RowContent) | undefined;
  /** What a screen reader says for a placeholder with no text. The default is `Loading…`. */
  placeholderLabel?: string | undefined;
  /** Fills a row, in place of `template`. Called again when the row's item, index or state changes, and by `refresh()`. */
  renderRow?: ((row: HTMLElement, item: T, index: number, state: ItemState) => void) | undefined;
  /** Called exactly once when an item leaves the row that `renderRow` filled. */
  releaseRow?: ((row: HTMLElement) => void) | undefined;
  /** Hands a row, with its content, to the next item. Safe only for content with no state. */
  recycle?: boolean | undefined;
  key?: ItemKey<T> | undefined;
  /** An item's text, for the filter and for type-ahead: fields between commas, or a function. */
  text?: string | ((item: T) => string) | undefined;
}
