import type { HTMLAttributes, PublicProps } from 'vue';
import type { VListElement } from '../class.js';
import type { VListItem } from '../index.js';
import type { VListProps } from './jsx.js';

/** Vue looks for the handler of `@item-click` under `onItemClick`. */
type VueName<Name> = Name extends `on${infer Subject}-${infer Verb}`
  ? `on${Capitalize<Subject>}${Capitalize<Verb>}`
  : Name;

export type VListAttributes<T = VListItem> = {
  [Name in keyof VListProps<T> as VueName<Name>]: VListProps<T>[Name];
} & Omit<HTMLAttributes, keyof VListProps<T>> &
  PublicProps;

/** The tag as Vue's tools see it. They infer the item's type from `items` or `adapter`. */
export type VListTag = new <T = VListItem>(
  props: VListAttributes<T>,
) => VListElement<T> & { $props: VListAttributes<T> };

declare module 'vue' {
  interface GlobalComponents {
    'v-list': VListTag;
  }
}
