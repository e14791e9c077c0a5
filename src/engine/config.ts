import { check, checkChoice, listError } from '../common/errors.js';
import { isLength } from '../common/numbers.js';
import type { ItemId } from '../data/model.js';
import type { ItemConfig } from '../render/item-config.js';

export interface VListItem {
  id: ItemId;
  [field: string]: unknown;
}

export interface ScrollbarOptions {
  autoHide?: boolean;
  /** Milliseconds. */
  autoHideDelay?: number;
  minThumbSize?: number;
  /** Show the bar while the pointer is within `hoverZoneWidth` pixels of its edge. */
  showOnHover?: boolean;
  hoverZoneWidth?: number;
  /** Show the bar for a moment when the pointer enters the list. */
  showOnViewportEnter?: boolean;
}

export interface ScrollConfig {
  /** False blocks the wheel. */
  wheel?: boolean;
  /** Indexes past either end wrap round, in `scrollToIndex` and for the arrow keys. */
  wrap?: boolean;
  gutter?: 'auto' | 'stable';
  /** Milliseconds from the last scroll to `scroll:idle`. */
  idleTimeout?: number;
  /** The same as `withPage()`. */
  element?: Window;
  scrollbar?: 'native' | 'none' | ScrollbarOptions;
}

export type Padding = number | readonly [number, number] | readonly [number, number, number, number];

export interface BuilderConfig<T = VListItem> {
  container: HTMLElement | ShadowRoot | string;
  item: ItemConfig<T>;
  items?: readonly T[] | undefined;
  /** Extra rows drawn on each side of the view. */
  overscan?: number | undefined;
  classPrefix?: string | undefined;
  ariaLabel?: string | undefined;
  orientation?: 'vertical' | 'horizontal' | undefined;
  /** `n`, `[vertical, horizontal]` or `[top, right, bottom, left]`, inside the scrolled content. */
  padding?: Padding | undefined;
  /** Chat mode: starts at the end, and follows new items while the reader is there. */
  reverse?: boolean | undefined;
  /** A listbox with keyboard navigation; false makes it a plain list. */
  interactive?: boolean | undefined;
  focusOnClick?: boolean | undefined;
  scroll?: ScrollConfig | undefined;
  /** For a `container` in a shadow root: its host, which then holds the rows as slotted children. */
  rowHost?: HTMLElement | undefined;
}

export interface ResolvedBuilderConfig {
  overscan: number;
  classPrefix: string;
  reverse: boolean;
  wrap: boolean;
  horizontal: boolean;
  ariaIdPrefix: string;
}

export function checkLength(field: string, value: unknown): void {
  check(value === undefined || isLength(value), field, value, 'a number of pixels, 0 or more');
}

export function checkSize(field: string, value: unknown): void {
  const isValid = value === undefined || typeof value === 'function' || (isLength(value) && value > 0);
  check(isValid, field, value, 'a number of pixels above 0, or a function');
}

export function checkFunction(field: string, value: unknown): void {
  check(typeof value === 'function', field, value, 'a function');
}

export function checkItems(field: string, items: unknown): void {
  check(Array.isArray(items), field, items, 'an array');
}

/** The padding as top, right, bottom and left. */
export function sidesOf(padding: Padding = 0): [number, number, number, number] {
  const sides = [padding].flat();
  const isValid = sides.length > 0 && sides.length <= 4 && sides.every(isLength);
  check(isValid, 'padding', padding, 'a number, [vertical, horizontal] or [top, right, bottom, left], each 0 or more');
  const [top = 0, right = top, bottom = top, left = right] = sides;
  return [top, right, bottom, left];
}

export function findContainer(container: BuilderConfig['container']): HTMLElement | ShadowRoot {
  const found = typeof container === 'string' ? document.querySelector<HTMLElement>(container) : container;
  if (found?.nodeType) return found;
  throw listError(`container ${String(container)} was not found. Pass an element, or a selector that matches one.`);
}

/** Checks all that can be checked before the features are set up. */
export function resolveConfig<T>(config: BuilderConfig<T>, ariaIdPrefix: string): ResolvedBuilderConfig {
  const { item, items, overscan = 3, classPrefix = 'vlist', orientation = 'vertical', scroll } = config;
  check(item && typeof item === 'object', 'item', item, 'an object with a size and a template');
  if (items !== undefined) checkItems('items', items);
  check(Number.isInteger(overscan) && overscan >= 0, 'overscan', overscan, 'a whole number, 0 or more');
  check(/^\S+$/.test(classPrefix), 'classPrefix', classPrefix, 'a name without spaces');
  checkChoice('orientation', orientation, ['vertical', 'horizontal']);
  sidesOf(config.padding);
  checkLength('item.gap', item.gap);
  for (const field of ['height', 'width', 'estimatedHeight', 'estimatedWidth'] as const)
    checkSize(`item.${field}`, item[field]);
  return {
    overscan,
    classPrefix,
    reverse: !!config.reverse,
    wrap: !!scroll?.wrap,
    horizontal: orientation === 'horizontal',
    ariaIdPrefix,
  };
}
