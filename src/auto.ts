import lit from './capabilities/lit/element.js';
import { defineVList } from './element/define.js';
import { LAZY } from './element/lazy.js';
import { provideOnDemand } from './element/on-demand.js';
import type { VListElement } from './element/v-list-element.js';

export * from './element/exports.js';

// The element's base class has brought Lit's renderer already.
provideOnDemand({ ...LAZY, lit });
defineVList();

declare global {
  interface HTMLElementTagNameMap {
    'v-list': VListElement;
  }
}
