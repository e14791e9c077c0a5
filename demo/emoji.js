import './v-list.js';

const list = document.querySelector('v-list');

list.addEventListener('change', () => {
  const [{ emoji, label }] = list.getSelectedItems();
  document.querySelector('output').value = `${emoji} ${label}`;
});
