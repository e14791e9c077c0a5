import type { BuilderConfig } from '../builder/config.js';
import type { HostElement } from '../contract/host.js';
import type { ItemId, ItemKey } from '../core/data/model.js';
import type { ItemConfig } from '../core/render/item-config.js';
import { scrollbarOf } from '../features/scrollbar/definition.js';
import { readField } from '../values/field.js';
import type { ElementProperties } from './properties.js';

/** What the config needs beyond the element's own properties. */
export interface ConfigInput {
  container: HTMLElement;
  isInteractive: boolean;
  items: readonly unknown[] | undefined;
  content: Partial<ItemConfig<unknown>>;
  key: ItemKey<unknown> | undefined;
}

export function keyOf(
  itemKey: ElementProperties<unknown>['itemKey'],
  itemsAreElements: boolean,
): ItemKey<unknown> | undefined {
  if (itemKey && typeof itemKey === 'string')
    return (item) => (item as Record<string, ItemId> | null)?.[itemKey] ?? (readField(item, itemKey) as ItemId);
  if (itemKey || !itemsAreElements) return itemKey;
  return (item) => (item as HTMLElement).dataset?.id || (item as HTMLElement).id || undefined;
}

function shareIn(size: unknown): number | undefined {
  return typeof size === 'string' ? parseFloat(size) / 100 : undefined;
}

/** The builder's config for the element as it is now. Fields of the `config` property win. */
export function listConfigOf(
  element: HostElement<ElementProperties<unknown>>,
  input: ConfigInput,
): BuilderConfig<unknown> {
  const {
    overscan,
    padding,
    reverse,
    follow,
    wrap,
    focusOnClick,
    scroller,
    itemHeight,
    itemWidth,
    config = {},
  } = element;
  const scrollbar = scrollbarOf(element);
  return {
    orientation: element.layout === 'table' ? 'vertical' : element.orientation,
    overscan,
    padding,
    reverse,
    follow,
    focusOnClick,
    ...config,
    ariaLabel: element.ariaLabel || config.ariaLabel,
    interactive: input.isInteractive,
    container: input.container,
    rowHost: element,
    items: input.items,
    item: {
      height: typeof itemHeight === 'string' ? undefined : itemHeight,
      width: typeof itemWidth === 'string' ? undefined : itemWidth,
      heightShare: shareIn(itemHeight),
      widthShare: shareIn(itemWidth),
      estimatedHeight: element.estimatedHeight,
      estimatedWidth: element.estimatedWidth,
      gap: element.gap,
      striped: element.striped,
      placeholderLabel: element.words?.loading,
      key: input.key,
      text: element.itemText,
      ...input.content,
      ...config.item,
    },
    scroll: {
      wrap,
      ...(typeof scroller === 'object' && { element: scroller }),
      ...config.scroll,
      ...(scrollbar === 'none' && { scrollbar }),
    },
  };
}
