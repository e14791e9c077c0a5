import lit from './capabilities/lit/element.js';
import { defineVList } from './element/define.js';
import { EarlyRequests } from './element/early-requests.js';
import { LAZY } from './element/lazy.js';
import { provide } from './element/registry.js';
import { requesting } from './element/requests.js';
import type { VListElement } from './element/v-list-element.js';

export * from './element/exports.js';

// The element's base class has brought Lit's renderer already.
provide({ ...LAZY, lit });
requesting.Requests = EarlyRequests;
defineVList();

declare global {
  interface HTMLElementTagNameMap {
    'v-list': VListElement;
  }
}
