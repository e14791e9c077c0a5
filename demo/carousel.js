import './v-list.js';

const list = document.querySelector('v-list');
const output = document.querySelector('.toolbar output');

const showPlace = (index) => (output.value = `${index + 1} of ${list.total.toLocaleString('en')}`);

document.getElementById('previous').addEventListener('click', () => list.previous());
document.getElementById('next').addEventListener('click', () => list.next());
list.addEventListener('load-end', () => showPlace(0));
list.addEventListener('snap-change', ({ detail }) => showPlace(detail.index));
