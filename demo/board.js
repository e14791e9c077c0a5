import './v-list.js';

for (const list of document.querySelectorAll('v-list')) {
  const count = list.parentNode.querySelector('output');
  for (const type of ['load-end', 'data-change'])
    list.addEventListener(type, () => (count.value = list.total.toLocaleString('en')));
}
