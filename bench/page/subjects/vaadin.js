import '@vaadin/virtual-list';
import { html, render } from 'lit';
import { litRow } from '../rows/lit.js';

/** Vaadin hands the renderer a used root, and the content is rewritten in place. */
function rendererFor(row) {
  if (row === 'card') {
    const card = litRow(html, row);
    return (root, _, { item }) => render(card(item), root);
  }
  const className = `row ${row}`;
  return (root, _, { item }) => {
    const content = root.firstChild ?? root.appendChild(Object.assign(document.createElement('div'), { className }));
    content.textContent = item.name;
  };
}

export function mount(view, scene) {
  const list = document.createElement('vaadin-virtual-list');
  list.items = scene.items;
  list.renderer = rendererFor(scene.row);
  view.append(list);
  return {
    jumpTo: (index) => list.scrollToIndex(index),
    append: (items) => (list.items = list.items.concat(items)),
    prepend: (items) => (list.items = items.concat(list.items)),
  };
}
