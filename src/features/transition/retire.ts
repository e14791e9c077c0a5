import type { Cleanup } from '../../common/listen.js';
import { setAttribute } from '../../core/render/dom.js';
import { focusedIn } from '../../core/render/in-use.js';

/**
 * Makes a mere picture of a row, an annex or a header that has left: no reader, script or form takes it for an item.
 * Returns what undoes the changes to its content, which the page may use again.
 */
export function retire(element: HTMLElement): Cleanup {
  const focused = focusedIn(element);
  if (element.contains(focused)) (focused as HTMLElement).blur();
  element.inert = true;
  element.ariaHidden = 'true';
  element.dataset.leaving = '';
  for (const name of ['id', 'data-id', 'data-index']) element.removeAttribute(name);

  // An inert control is still checked and sent with its form. One whose `form` attribute names nothing has no form.
  const controls = [...element.querySelectorAll('input,select,textarea,button,[name]')];
  const forms = controls.map((control) => control.getAttribute('form') ?? undefined);
  for (const control of controls) control.setAttribute('form', '');
  return () => controls.forEach((control, position) => setAttribute(control, 'form', forms[position]));
}
