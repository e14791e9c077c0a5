import { VListElement } from './v-list-element.js';

let isClassTaken = false;

/** Defines the element under a tag name, unless that name is taken. Any number of names may be defined. */
export function defineVList(tagName = 'v-list'): void {
  if (typeof customElements === 'undefined' || customElements.get(tagName)) return;
  // A class can have only one name.
  customElements.define(tagName, isClassTaken ? class extends VListElement {} : VListElement);
  isClassTaken = true;
}
