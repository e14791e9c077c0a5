import { Virtuoso } from 'react-virtuoso';
import { reactRow } from '../rows/react.js';
import { mountComponent } from './shared/react.js';

export function mount(view, { items, row, height, isMeasured }) {
  const draw = reactRow(row);
  return mountComponent(view, Virtuoso, {
    data: items,
    [isMeasured ? 'defaultItemHeight' : 'fixedItemHeight']: height,
    computeItemKey: (_, item) => item.id,
    itemContent: (_, item) => draw(item),
  });
}
