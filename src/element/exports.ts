export { html } from 'lit';
export type { ElementContent } from '../contract/content.js';
export { defineVList } from './define.js';
export type { VListElementEvents } from './events.js';
export type { ElementColumn, ElementConfig, ElementGroups, ElementWords } from './properties.js';
export { VListElement } from './v-list-element.js';
