import { defineVList } from './element/define.js';
import { provideCode } from './element/feature-code.js';
import type { VListElement } from './element/v-list-element.js';
import { LAZY } from './registry/lazy.js';

export * from './element/exports.js';

provideCode(LAZY);
defineVList();

declare global {
  interface HTMLElementTagNameMap {
    'v-list': VListElement;
  }
}
