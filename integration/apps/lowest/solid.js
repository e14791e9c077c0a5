import { createComponent, createSignal } from 'solid-js';
import { createStore } from 'solid-js/store';
import { insert, render } from 'solid-js/web';
import { VirtualList } from 'v-list/solid';
import { contactOf, createContacts, SETTINGS, TREE } from './data.js';

function tag(name, text, properties) {
  const element = Object.assign(document.createElement(name), properties);
  insert(element, text);
  return element;
}

function App() {
  const [items, setItems] = createStore(createContacts());
  const [selected, setSelected] = createSignal([]);
  const [expanded, setExpanded] = createSignal([]);
  return [
    tag('button', () => `[${selected()}]`, { onclick: () => setItems(1000, contactOf(1000)) }),
    createComponent(VirtualList, {
      ...SETTINGS,
      style: { height: '400px' },
      items,
      get selected() {
        return selected();
      },
      onSelectionChange: (change) => setSelected(change.selected),
      children: (item) => tag('p', () => item().name),
    }),
    createComponent(VirtualList, {
      ...TREE,
      onTreeToggle: ({ id }) => setExpanded([id]),
      start: tag('h2', () => `[${expanded()}]`),
    }),
  ];
}

export const start = (root) => render(App, root);
