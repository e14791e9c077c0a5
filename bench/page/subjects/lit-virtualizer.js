import '@lit-labs/virtualizer';
import { flow } from '@lit-labs/virtualizer/layouts/flow.js';
import { grid } from '@lit-labs/virtualizer/layouts/grid.js';
import { masonry } from '@lit-labs/virtualizer/layouts/masonry.js';
import { html } from 'lit';
import { litRow } from '../rows/lit.js';
import { TILE_WIDTH } from '../shapes.js';

function layoutFor({ layout, height, gap }) {
  const width = `${TILE_WIDTH}px`;
  const spacing = { gap: `${gap}px`, padding: '0', flex: false, justify: 'start' };
  if (layout === 'grid') return grid({ ...spacing, itemSize: { width, height: `${height}px` } });
  if (layout === 'masonry')
    return masonry({ ...spacing, itemSize: width, getAspectRatio: (item) => TILE_WIDTH / item.height });
  // This is the default. Naming it keeps the loading of its module out of the first paint.
  return flow();
}

export function mount(view, scene) {
  const list = document.createElement('lit-virtualizer');
  Object.assign(list, {
    scroller: true,
    layout: layoutFor(scene),
    items: scene.items,
    renderItem: litRow(html, scene.row),
  });
  view.append(list);
  return {
    jumpTo: (index, block) => list.element(index).scrollIntoView({ block }),
    append: (items) => (list.items = list.items.concat(items)),
    prepend: (items) => (list.items = items.concat(list.items)),
  };
}
