// What every entry of the element exports.
export { html } from 'lit';
export type { ElementContent } from '../contract/content.js';
export type { ElementGroups } from '../features/groups/definition.js';
export type { ElementColumn } from '../features/table/definition.js';
export type { FacetValue } from '../values/entries.js';
export { defineVList } from './define.js';
export type { VListElementEvents } from './events.js';
export type { ElementConfig, ElementWords } from './properties.js';
export { VListElement } from './v-list-element.js';
