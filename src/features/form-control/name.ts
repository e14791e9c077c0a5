import { referencesOf } from '../../core/render/dom.js';
import { spokenTextOf } from '../../core/render/spoken-text.js';

/**
 * The name that the page gave a control, and the elements that it comes from.
 *
 * @param list Left out, since a label around it would have all its rows read out as the name.
 */
export function nameOfControl(
  control: HTMLElement,
  labels: NodeList | null,
  list: HTMLElement,
): { text: string; elements: HTMLElement[] } {
  const referenced = referencesOf(control, 'aria-labelledby');
  const own = control.getAttribute('aria-label') ?? '';
  const elements = referenced.length ? referenced : own ? [] : ([...(labels ?? [])] as HTMLElement[]);
  const texts = elements.map((element) => spokenTextOf(element, list));
  return { text: texts.join(' ').trim() || own, elements };
}
