import { referencesOf } from '../../core/render/dom.js';

/** Gives the viewport, which holds the role, the name that the page gave the host. */
export function updateName(host: HTMLElement, internals: ElementInternals, viewport: HTMLElement): void {
  const referenced = referencesOf(host, 'aria-labelledby');
  const own = host.getAttribute('aria-label');
  const elements = referenced.length ? referenced : own ? [] : ([...internals.labels] as HTMLElement[]);
  // A label around the element would have all its rows read out as the name.
  const textOf = (node: Node): string =>
    node === host ? '' : node.contains(host) ? [...node.childNodes].map(textOf).join('') : (node.textContent ?? '');
  const text = elements.map(textOf).join(' ').trim() || own;
  // The references follow changes of the text; the copy serves where references cannot leave a shadow root.
  viewport.ariaLabelledByElements =
    elements.length && !elements.some((element) => element.contains(host)) ? elements : null;
  if (text) viewport.setAttribute('aria-label', text);
}
