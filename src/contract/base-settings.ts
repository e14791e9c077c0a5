import type { BuilderConfig } from '../builder/config.js';
import type { VListFeature } from '../builder/feature.js';
import { isPercentage, toArray } from '../common/checks.js';
import type { ItemId } from '../core/data/model.js';
import type { ItemSize, Percentage } from '../core/layout/item-size.js';
import type { Padding } from '../core/layout/padding.js';
import type { ItemConfig, ItemState } from '../core/render/item-config.js';
import type { VListAdapter } from './adapter.js';
import type { ElementContent } from './content.js';
import {
  choice,
  count,
  flag,
  object,
  type PropertiesOf,
  property,
  type Setting,
  size,
  text,
  textOrFunction,
  toFlag,
  toLength,
  toWord,
  withInitial,
} from './settings.js';

export type VListLayout = 'list' | 'grid' | 'masonry' | 'table';

export const LAYOUTS = ['list', 'grid', 'masonry', 'table'] as const;

type Striped = boolean | 'data' | 'even' | 'odd';

/** The fields of the element's `config` property that belong to no one feature. */
type BaseConfig = Omit<BuilderConfig<unknown>, 'container' | 'rowHost' | 'items' | 'item'> & {
  item: Partial<ItemConfig<unknown>>;
  layout: VListLayout | undefined;
  adapter: VListAdapter<unknown> | undefined;
  features: readonly VListFeature<unknown>[] | undefined;
};

const itemSize: Setting<ItemSize<unknown> | Percentage | undefined> = {
  allowed: 'a number of pixels above 0, a percentage, or a function',
  parse(given) {
    if (typeof given === 'function') return given as ItemSize<unknown>;
    const word = toWord(given);
    return isPercentage(word) ? word : size.parse(given);
  },
};

function toPadding(given: unknown): Padding | undefined {
  const parts = toArray(given) ?? (typeof given === 'string' ? given.trim().split(/[\s,]+/) : [given]);
  const sides = parts.map(toLength);
  if (!sides.length || sides.length > 4 || sides.includes(undefined)) return undefined;
  return (sides.length > 1 ? sides : sides[0]) as Padding;
}

function toStriped(given: unknown): Striped | undefined {
  const word = String(toWord(given));
  if (word === 'data' || word === 'even' || word === 'odd') return word;
  return ['', 'true', 'false', 'striped'].includes(word) ? toFlag(given) : undefined;
}

/** A function that draws, or a `<template>`. */
export function content<Draw>(): Setting<Draw | HTMLTemplateElement | undefined> {
  return property(
    'a function or a <template> element',
    (given) => typeof given === 'function' || given.localName === 'template',
  );
}

/** The settings that belong to no one feature: how rows are sized and drawn, and where the data comes from. */
export const BASE_SETTINGS = {
  layout: { ...choice(...LAYOUTS), reflect: true },
  orientation: { ...choice('vertical', 'horizontal'), reflect: true },
  overscan: { ...withInitial<number>(3, count(0)), reflect: true },
  itemHeight: itemSize,
  itemWidth: itemSize,
  estimatedHeight: size,
  estimatedWidth: size,
  gap: withInitial<number>(0, { allowed: 'a number of pixels, 0 or more', parse: toLength }),
  padding: withInitial<Padding>(0, { allowed: 'one to four numbers of pixels, such as "8 16"', parse: toPadding }),
  striped: withInitial<Striped>(false, { allowed: 'empty, or one of data, even, odd', parse: toStriped }),
  wrap: flag,
  itemKey: textOrFunction<string | ((item: unknown) => ItemId)>(),
  itemText: textOrFunction<string | ((item: unknown) => string)>(),
  template: content<(item: unknown, index: number, state: ItemState) => ElementContent>(),
  placeholder: content<(index: number) => ElementContent>(),
  recycle: flag,
  src: text,
  itemsPath: { ...text, rereads: true },
  fetchOptions: property<RequestInit | ((url: string) => RequestInit | undefined)>(
    'an object, or a function',
    (given) => Object(given) === given,
  ),
  adapter: property<VListAdapter<unknown>>('an object with a read function', ({ read }) => typeof read === 'function'),
  features: property<readonly VListFeature<unknown>[]>('an array of features', Array.isArray),
  config: object<Partial<BaseConfig>>(),
  words: object<Partial<Record<string, string>>>(),
};

export type BaseProperties = PropertiesOf<typeof BASE_SETTINGS>;
