import { useVirtualizer } from '@tanstack/react-virtual';
import { createElement as element, memo, useRef } from 'react';
import { reactRow } from '../rows/react.js';
import { mountComponent } from './shared/react.js';

/** The list renders again as it scrolls, which this keeps from the rows that stay. */
const Row = memo(({ draw, item }) => draw(item));

/** The library has no markup of its own, so the page supplies the scroller and places the rows. */
function List({ items, draw, height, isMeasured, style }) {
  const scroller = useRef(null);
  const virtualizer = useVirtualizer({
    count: items.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => height,
  });
  const rows = virtualizer.getVirtualItems().map(({ key, index, start }) =>
    element(
      'div',
      {
        key,
        'data-index': index,
        ref: isMeasured ? virtualizer.measureElement : undefined,
        style: { position: 'absolute', top: 0, left: 0, width: '100%', transform: `translateY(${start}px)` },
      },
      element(Row, { draw, item: items[index] }),
    ),
  );
  return element(
    'div',
    { ref: scroller, style: { ...style, overflowY: 'auto', overflowAnchor: 'none', contain: 'strict' } },
    element('div', { style: { position: 'relative', height: virtualizer.getTotalSize() } }, rows),
  );
}

export const mount = (view, { items, row, height, isMeasured }) =>
  mountComponent(view, List, { items, draw: reactRow(row), height, isMeasured });
