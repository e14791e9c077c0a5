import { createElement, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { VirtualList } from 'v-list/react';
import { contactOf, createContacts, SETTINGS, TREE } from './data.js';

function App() {
  const [items, setItems] = useState(createContacts);
  const [selected, setSelected] = useState([]);
  const [expanded, setExpanded] = useState([]);
  const onTreeToggle = ({ id }) => setExpanded([id]);
  const onSelectionChange = (change) => setSelected(change.selected);
  return createElement(
    'main',
    null,
    createElement('button', { onClick: () => setItems([...items, contactOf(1000)]) }, `[${selected}]`),
    createElement(VirtualList, { ...SETTINGS, style: { height: 400 }, items, selected, onSelectionChange }, (item) =>
      createElement('p', null, item.name),
    ),
    createElement(VirtualList, { ...TREE, expanded, onTreeToggle, start: createElement('h2', null, `[${expanded}]`) }),
  );
}

export const start = (root) => createRoot(root).render(createElement(App));
