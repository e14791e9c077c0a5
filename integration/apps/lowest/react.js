import { createElement, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { VirtualList } from 'v-list/react';
import { contactOf, createContacts, SETTINGS } from './data.js';

function App() {
  const [items, setItems] = useState(createContacts);
  const [selected, setSelected] = useState([]);
  const onSelectionChange = (change) => setSelected(change.selected);
  return createElement(
    'main',
    null,
    createElement('button', { onClick: () => setItems([...items, contactOf(1000)]) }, `[${selected}]`),
    createElement(VirtualList, { ...SETTINGS, style: { height: 400 }, items, selected, onSelectionChange }, (item) =>
      createElement('p', null, item.name),
    ),
  );
}

export const start = (root) => createRoot(root).render(createElement(App));
