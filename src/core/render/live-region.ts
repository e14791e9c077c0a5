import { createDiv, setStyle } from './dom.js';

/** A box that only a screen reader notices, and whose text it reads out when that changes. */
export function createLiveRegion(): HTMLElement {
  const region = Object.assign(createDiv(''), { role: 'status', ariaLive: 'polite' });
  setStyle(region, { position: 'absolute', width: '1px', height: '1px', overflow: 'hidden', clipPath: 'inset(50%)' });
  return region;
}
