import { displayText } from '../../values/field.js';

/** Marks an option that the list has added. It is an attribute, since Turbo and others keep copies of the page. */
export const ADDED_OPTION = 'data-vlist-option';
/** The value of that mark on an option that a link has asked for, until the data shows whether there is such a value. */
export const FROM_LINK = 'link';

export function isCheckable(control: HTMLInputElement): boolean {
  return control.type === 'checkbox' || control.type === 'radio';
}

export function isSelect(control: Element): control is HTMLSelectElement {
  return control.localName === 'select';
}

/** What a form would send for a control. */
export function valuesIn(control: HTMLInputElement): string[] {
  const element: Element = control;
  if (isSelect(element)) return [...element.selectedOptions].map(({ value }) => value);
  if (isCheckable(control)) return control.checked ? [control.value] : [];
  // Another list has an array for its value.
  return [control.value].flat().map(displayText);
}

/** A blank before a value stays, since two bounds of one name are told apart by their places. */
export function withoutLastBlanks(values: readonly string[]): string[] {
  return values.slice(0, values.findLastIndex((value) => value.trim()) + 1);
}

/** The controls that are not disabled, by their name or else by `fallback`. */
export function byName(controls: readonly HTMLInputElement[], fallback = ''): Map<string, HTMLInputElement[]> {
  const groups = new Map<string, HTMLInputElement[]>();
  for (const control of controls) {
    const name = control.getAttribute('name') || fallback;
    if (!control.matches(':disabled')) groups.set(name, [...(groups.get(name) ?? []), control]);
  }
  return groups;
}

/** Tells the page of a change that the list has made to a control, so that a framework's state follows it. */
export function announce(control: Element): void {
  control.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  control.dispatchEvent(new Event('change', { bubbles: true }));
}
