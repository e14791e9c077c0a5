import { displayText, readField } from '../../values/field.js';
import { fold } from '../../values/fold.js';

/** The values that were chosen for a field. `true` stands for a checkbox with no value of its own. */
export type Facets = [field: string, values: (string | true)[]][];

export function isTextField(control: unknown): control is HTMLInputElement {
  return /^(search|text|textarea|tel|email|url|number)$/.test((control as HTMLInputElement | null)?.type ?? '');
}

/** The controls that give the text: the one that is named, or a form's search inputs and its text fields with no name. */
export function textFieldsOf(source: Element | null): HTMLInputElement[] {
  if (source?.localName !== 'form') return isTextField(source) ? [source] : [];
  return controlsOf(source).filter((control) => isTextField(control) && (control.type === 'search' || !control.name));
}

/** A form's `elements` could be hidden by a control of that name. */
function controlsOf(source: Element | null): HTMLInputElement[] {
  if (source?.localName !== 'form') return source ? [source as HTMLInputElement] : [];
  return [...(Reflect.get(HTMLFormElement.prototype, 'elements', source) as Iterable<HTMLInputElement>)];
}

function chosenIn(control: HTMLInputElement): (string | true)[] {
  if (/^(checkbox|radio)$/.test(control.type)) return control.checked ? [control.getAttribute('value') ?? true] : [];
  const { selectedOptions } = control as { selectedOptions?: Iterable<HTMLOptionElement> };
  // Another list may be a facet, and has an array for its value.
  return selectedOptions ? [...selectedOptions].map(({ value }) => value) : [control.value].flat().map(displayText);
}

/** Every facet among the controls, also those in which nothing is chosen. */
export function facetsOf(source: Element | null, list: Element): Facets {
  const texts = textFieldsOf(source);
  const facets = new Map<string, (string | true)[]>();
  for (const control of controlsOf(source)) {
    const name = control.getAttribute('name');
    const isFacet = !control.matches(
      'button,output,fieldset,object,[type=submit],[type=reset],[type=button],[type=image],[type=file]',
    );
    if (!name || !isFacet || texts.includes(control) || list.contains(control)) continue;
    const chosen = control.matches(':disabled')
      ? []
      : chosenIn(control).filter((value) => value === true || value.trim());
    facets.set(name, [...(facets.get(name) ?? []), ...chosen]);
  }
  return [...facets];
}

/** Servers want brackets after the name of a control that has several values. */
export function fieldOf(name: string): string {
  return name.replace(/\[\]$/, '');
}

/** Passes an item if each facet has a chosen value that its field, or an entry of that, equals. */
export function testOf(facets: Facets): (item: unknown) => boolean {
  const plain = (value: unknown): string => fold(displayText(value).trim());
  const tests = facets.map(([name, values]) => {
    const field = fieldOf(name);
    const exact = new Set(values);
    const equals = (value: unknown): boolean =>
      exact.has(displayText(value).trim()) || (exact.has(true) && !/^(|false|0|no)$/.test(plain(value)));
    return (item: unknown): boolean => {
      const value = readField(item, field);
      return Array.isArray(value) ? value.some(equals) : equals(value);
    };
  });
  return (item) => tests.every((test) => test(item));
}
