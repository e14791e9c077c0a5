import type { Progress } from '../../reading/download.js';

/** Puts a bar under the default words for loading. Words that counted along would be announced at every step. */
export function showProgress(element: Element, bar: HTMLProgressElement, { loaded, total }: Progress): void {
  const slot = element.shadowRoot?.querySelector('[name=loading]');
  if (total) bar.value = loaded / total;
  else bar.removeAttribute('value');
  bar.style.cssText = 'position:absolute;margin-top:3em';
  bar.ariaLabel = slot?.textContent ?? null;
  slot?.append(bar);
}
