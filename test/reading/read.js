import { expect } from '@open-wc/testing';
import 'v-list/element';
import { add } from '../helpers/page.js';

/** Reads a URL as a `src`. The list is hidden, since drawing is not what these tests are about. */
export async function readUrl(src, properties) {
  const element = add('<v-list hidden item-height="20"></v-list>');
  const outcome = new Promise((resolve) => {
    element.addEventListener('load:end', ({ detail }) => resolve({ items: detail.items }));
    element.addEventListener('error', (event) => {
      event.preventDefault();
      if (event.detail.context === 'src') resolve({ message: event.detail.error.message });
    });
  });
  Object.assign(element, { src }, properties);
  return outcome.finally(() => element.remove());
}

/** Reads text or bytes that have no file name, and gives `{ items }` or `{ message }`. */
export async function read(body, { type = '', ...properties } = {}) {
  const src = URL.createObjectURL(new Blob([body], { type }));
  return readUrl(src, properties).finally(() => URL.revokeObjectURL(src));
}

/** Compares as JSON, so that the order of the fields counts. */
export function expectItems({ items, message }, expected) {
  expect(message ?? JSON.stringify(items)).to.equal(JSON.stringify(expected));
}

export function expectRefusal({ items, message }, ...parts) {
  for (const part of parts) expect(message ?? JSON.stringify(items)).to.include(part);
  expect(items).to.equal(undefined);
}
