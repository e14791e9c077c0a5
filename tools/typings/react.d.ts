import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { VListElement } from '../class.js';
import type { AnyItem, VListProps } from './jsx.js';

export type VListAttributes<T = AnyItem> = VListProps<T> &
  Omit<DetailedHTMLProps<HTMLAttributes<VListElement<T>>, VListElement<T>>, keyof VListProps<T>>;

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      'v-list': VListAttributes;
    }
  }
}
