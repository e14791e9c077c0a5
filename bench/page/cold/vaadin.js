import '@vaadin/virtual-list';
import { items } from './items.js';

const list = document.createElement('vaadin-virtual-list');
list.items = items;
list.renderer = (root, _, { item }) => {
  if (!root.firstChild) root.innerHTML = '<div class="row fixed" elementtiming="row"></div>';
  root.firstChild.textContent = item.name;
};
document.getElementById('view').append(list);
