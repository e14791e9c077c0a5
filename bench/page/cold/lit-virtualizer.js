import '@lit-labs/virtualizer';
import { html } from 'lit';
import { items } from './items.js';

const list = document.createElement('lit-virtualizer');
list.scroller = true;
list.items = items;
list.renderItem = (item) => html`<div class="row fixed" elementtiming="row">${item.name}</div>`;
document.getElementById('view').append(list);
