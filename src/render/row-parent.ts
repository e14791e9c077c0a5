import { createDiv } from './dom.js';

/**
 * The parent for rows that are slotted into `host`: the host itself, but in WebKit a box-less child of it. WebKit
 * rebuilds all of a shadow host's boxes whenever it gains or loses a child, which stops a scroll in flight.
 */
export function rowParentIn(host: HTMLElement): HTMLElement {
  if (!navigator.vendor?.startsWith('Apple')) return host;
  const holder = Object.assign(createDiv(''), { slot: 'rows', role: 'none' });
  holder.style.display = 'contents';
  return holder;
}

/** Has a holder in its host just while there are rows, since a list with no data adds no children. */
export function keepInHost(parent: HTMLElement, host: HTMLElement, hasRows: boolean): void {
  if (parent === host) return;
  if (!hasRows) parent.remove();
  else if (parent.parentNode !== host) host.append(parent);
}
