import { createDiv } from './dom.js';

/**
 * The parent for rows that are slotted into `host`: the host itself, but in WebKit a box-less child of it. WebKit
 * rebuilds all of a shadow host's boxes whenever it gains or loses a child, which stops a scroll in flight.
 */
export function rowParentIn(host: HTMLElement): HTMLElement {
  return navigator.vendor?.startsWith('Apple') ? createDiv('') : host;
}

/** Keeps WebKit's parent of the rows in the host only while there are rows, since a list with no data adds no children. */
export function keepInHost(parent: HTMLElement, host: HTMLElement, hasRows: boolean): void {
  if (parent === host) return;
  if (!hasRows) return parent.remove();
  if (parent.parentNode === host) return;
  parent.style.display = 'contents';
  host.append(Object.assign(parent, { slot: 'rows', role: 'none' }));
}

/** Whether a child of a row host is something that a list drew: a row, a group's header, or their parent in WebKit. */
export function isRow(node: Node): boolean {
  return (node as Element).slot === 'rows';
}

/** Whether a child that the page's author wrote can be an item. */
export function isItem(node: Node): boolean {
  return node.nodeType === Node.ELEMENT_NODE && !(node as Element).matches('template,script,style,[slot]');
}
