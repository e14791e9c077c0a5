import { defineVList } from './element/define.js';
import { LAZY } from './element/lazy.js';
import { provideOnDemand } from './element/on-demand.js';
import type { VListElement } from './element/v-list-element.js';

export * from './element/exports.js';

provideOnDemand(LAZY);
defineVList();

declare global {
  interface HTMLElementTagNameMap {
    'v-list': VListElement;
  }
}
