import { html } from 'our-script';
import { items } from './items.js';

const list = document.createElement('v-list');
list.items = items;
list.template = (item) => html`<div class="row fixed" elementtiming="row">${item.name}</div>`;
document.getElementById('view').append(list);
