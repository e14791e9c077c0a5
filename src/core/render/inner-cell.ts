import { createDiv } from './dom.js';

/**
 * A box-less element around all that a row holds, to carry the role of a cell, since ARIA lets a row hold only cells. It
 * is in a shadow root, so that the page's styles find the content where it was.
 */
export function innerCellOf(row: HTMLElement): HTMLElement {
  if (!row.shadowRoot) {
    const cell = createDiv('', row.attachShadow({ mode: 'open' }));
    cell.style.display = 'contents';
    cell.append(document.createElement('slot'));
  }
  return row.shadowRoot?.firstChild as HTMLElement;
}
