import { defineVList, type VListElement } from './class.js';

export * from './class.js';

defineVList();

declare global {
  interface HTMLElementTagNameMap {
    'v-list': VListElement;
  }
}
