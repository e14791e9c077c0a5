import { VirtualList } from 'v-list/react';
import { reactRow } from '../rows/react.js';
import { mountComponent } from './shared/react.js';

export const mount = (view, { items, row, height, isMeasured }) =>
  mountComponent(view, VirtualList, { items, itemHeight: isMeasured ? undefined : height, children: reactRow(row) });
