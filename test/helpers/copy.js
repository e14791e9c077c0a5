import { press } from './input.js';

/** Presses the keys, and gives what a paste then brings: `text`, and `html` as a document. */
export async function copy() {
  await press('Control+c');
  const { activeElement } = document;
  const field = document.body.appendChild(document.createElement('textarea'));
  let pasted;
  field.style.position = 'fixed';
  field.style.top = 0;
  field.addEventListener('paste', (event) => {
    event.preventDefault();
    const [text, html] = ['plain', 'html'].map((type) => event.clipboardData.getData(`text/${type}`));
    pasted = { text, html: html && new DOMParser().parseFromString(html, 'text/html') };
  });
  field.focus({ preventScroll: true });
  await press('Control+v');
  field.remove();
  activeElement.focus({ preventScroll: true });
  return pasted;
}

/** The first text node in an element that has more than white space. */
export function textIn(element) {
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT, ({ data }) => (data.trim() ? 1 : 3));
  return walker.nextNode();
}
