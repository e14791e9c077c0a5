import { createElement as element, createRef } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { VGrid, VList, VMasonry } from 'virtua';
import { reactRow } from '../rows/react.js';
import { TILE_WIDTH, VIEW_HEIGHT } from '../shapes.js';

/** The component and its props for each layout. */
const LAYOUTS = {
  list: ({ items, row, height }) => [
    VList,
    // Its own estimate of the measured rows is too high: a million would pass the browser's height limit.
    { data: items, itemSize: height, children: reactRow(row) },
  ],
  grid: ({ items, lanes, gap, height }) => [
    VGrid,
    {
      rows: items.length / lanes,
      cols: lanes,
      rowHeight: height,
      colWidth: TILE_WIDTH,
      gap,
      children: (row, column) => element('div', { className: 'row tile' }, items[row * lanes + column].name),
    },
  ],
  masonry: ({ items, lanes, gap }) => [
    VMasonry,
    {
      data: items,
      lanes,
      gap,
      children: ({ id, name, height }) => element('div', { key: id, className: 'row tile', style: { height } }, name),
    },
  ],
  table: ({ items, columns, height }) => [
    VGrid,
    {
      rows: items.length + 1,
      cols: columns,
      rowHeight: height,
      colWidth: 'width',
      headerRows: 1,
      children: (row, { key, label }) => element('div', { className: 'cell' }, row ? items[row - 1][key] : label),
    },
  ],
};

export function mount(view, scene) {
  const [component, initial] = LAYOUTS[scene.layout](scene);
  const root = createRoot(view);
  const handle = createRef();
  let props = { ...initial, ref: handle, style: { height: VIEW_HEIGHT } };
  const render = (changes) => {
    props = { ...props, ...changes };
    flushSync(() => root.render(element(component, props)));
  };
  render();
  return {
    jumpTo: (index, align) => handle.current.scrollToIndex(index, { align }),
    append: (items) => render({ data: props.data.concat(items), shift: false }),
    prepend: (items) => render({ data: items.concat(props.data), shift: true }),
  };
}
