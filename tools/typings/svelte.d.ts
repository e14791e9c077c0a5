import type { HTMLAttributes } from 'svelte/elements';
import type { VListElement } from '../class.js';
import type { AnyItem, VListProps } from './jsx.js';

export type VListAttributes<T = AnyItem> = VListProps<T> & Omit<HTMLAttributes<VListElement<T>>, keyof VListProps<T>>;

declare module 'svelte/elements' {
  interface SvelteHTMLElements {
    'v-list': VListAttributes;
  }
}
