import { VirtualList } from 'v-list/vue';
import { createApp, h, ref } from 'vue';
import { contactOf, createContacts, SETTINGS, TREE } from './data.js';

const items = ref(createContacts());
const selected = ref([]);
const setSelected = (ids) => (selected.value = ids);

const Button = () => h('button', { onClick: () => items.value.push(contactOf(1000)) }, `[${selected.value}]`);
const List = () =>
  h(
    VirtualList,
    {
      ...SETTINGS,
      style: 'height: 400px',
      items: items.value,
      selected: selected.value,
      'onUpdate:selected': setSelected,
    },
    ({ item }) => h('p', item.name),
  );

const expanded = ref([]);
const Tree = () =>
  h(
    VirtualList,
    { ...TREE, expanded: expanded.value, 'onUpdate:expanded': (ids) => (expanded.value = ids) },
    { start: () => h('h2', `[${expanded.value}]`) },
  );

export const start = (root) => createApp(() => [h(Button), h(List), h(Tree)]).mount(root);
