import './v-list.js';

const list = document.querySelector('v-list');
const search = document.querySelector('input');
const everything = await (await fetch('data/emoji.json')).json();

function showMatches() {
  const query = search.value.trim().toLowerCase();
  list.items = everything.filter(({ label, tags }) => [label, ...tags].join(' ').toLowerCase().includes(query));
  list.scrollToIndex(0);
}

search.addEventListener('input', showMatches);
showMatches();

list.addEventListener('change', () => {
  const [{ emoji, label }] = list.getSelectedItems();
  document.querySelector('output').value = `${emoji} ${label}`;
});
