import './v-list.js';

const list = document.querySelector('v-list');
document.getElementById('expand').addEventListener('click', () => list.expandAll());
document.getElementById('collapse').addEventListener('click', () => list.collapseAll());
