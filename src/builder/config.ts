import type { VListItem } from '../core/data/model.js';
import type { Padding } from '../core/layout/padding.js';
import type { ItemConfig } from '../core/render/item-config.js';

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
  /** False blocks the wheel. With `any`, a plain mouse wheel moves a horizontal list. */
  wheel?: boolean | 'any';
  /** Indexes past either end wrap round, in `scrollToIndex` and for the arrow keys. */
  wrap?: boolean;
  gutter?: 'auto' | 'stable';
  /** Milliseconds from the last scroll to `scroll:idle`. */
  idleTimeout?: number;
  /** What scrolls the list: `window`, or an ancestor. */
  element?: Window | HTMLElement;
  scrollbar?: 'native' | 'none' | ScrollbarOptions;
}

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
  /** Keeps to the end as `reverse` does, but short content sits at the start. */
  follow?: boolean | undefined;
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

export function resolveConfig<T>(config: BuilderConfig<T>, ariaIdPrefix: string): ResolvedBuilderConfig {
  const { overscan = 3, classPrefix = 'vlist', orientation, scroll } = config;
  return {
    overscan,
    classPrefix,
    reverse: !!config.reverse,
    wrap: !!scroll?.wrap,
    horizontal: orientation === 'horizontal',
    ariaIdPrefix,
  };
}
