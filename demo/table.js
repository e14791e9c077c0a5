import './v-list.js';

const list = document.querySelector('v-list');

list.addEventListener('selection-change', ({ detail: { selected } }) => {
  document.querySelector('#selected').value = selected.length ? `${selected.length.toLocaleString('en')} selected` : '';
});
