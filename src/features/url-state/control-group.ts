import { toArray } from '../../common/checks.js';
import { isSameList } from '../../common/memo.js';
import {
  ADDED_OPTION,
  announce,
  FROM_LINK,
  isCheckable,
  isSelect,
  valuesIn,
  withoutLastBlanks,
} from '../filter-from/control-values.js';

/** They are noted once, since React keeps the `value` attribute the same as the value. */
const defaults = new WeakMap<Element, string[]>();

/** Another list, or any other custom element, that takes several values. */
function hasArray(control: HTMLInputElement): boolean {
  return Array.isArray(control.value);
}

function defaultsInMarkup(control: HTMLInputElement): string[] {
  const element: Element = control;
  if (isSelect(element)) {
    const chosen = [...element.options].filter(({ defaultSelected }) => defaultSelected);
    const first = element.multiple || element.size > 1 ? undefined : element.querySelector('option:enabled');
    // An option that came with the data is no default, since another may come before it.
    const fallback = first && !first.hasAttribute(ADDED_OPTION) ? [first as HTMLOptionElement] : [];
    return (chosen.length ? chosen : fallback).map(({ value }) => value);
  }
  if (isCheckable(control)) return control.defaultChecked ? [control.value] : [];
  const value = control.defaultValue ?? control.getAttribute('value') ?? '';
  if (hasArray(control)) return (toArray(value) ?? value.split(',')).map((id) => String(id).trim()).filter(Boolean);
  return [cleaned(control, value)];
}

function defaultsOf(control: HTMLInputElement): string[] {
  if (!defaults.has(control)) defaults.set(control, defaultsInMarkup(control));
  return defaults.get(control) as string[];
}

/** What an input makes of a value: nothing of a word in a number field, and the nearest step in a slider. */
function cleaned(control: HTMLInputElement, value: string): string {
  return control.localName === 'input' ? Object.assign(control.cloneNode(), { value }).value : value;
}

function takesOneValue(control: HTMLInputElement): boolean {
  return !isCheckable(control) && !hasArray(control) && control.type !== 'select-multiple';
}

function choose(select: HTMLSelectElement, values: readonly string[]): void {
  for (const value of values.filter((each) => each && ![...select.options].some((option) => option.value === each))) {
    const option = Object.assign(select.ownerDocument.createElement('option'), { value, textContent: value });
    select.appendChild(option).setAttribute(ADDED_OPTION, FROM_LINK);
  }
  const options = [...select.options];
  if (select.multiple) for (const option of options) option.selected = values.includes(option.value);
  else select.selectedIndex = options.findIndex(({ value }) => value === values[0]);
}

/** Sets a control as a reader would, so that the page hears of it. */
function assign(control: HTMLInputElement, values: readonly string[]): void {
  const element: Element = control;
  if (isSameList(valuesIn(control), values)) return;
  // React hears of a box only by a click, and of a text only if its own wrapper of the setter is passed by.
  if (control.type === 'checkbox' || (control.type === 'radio' && values.length)) return control.click();
  if (control.type === 'radio') control.checked = false;
  else if (isSelect(element)) choose(element, values);
  else
    Reflect.set(
      Object.getPrototypeOf(control) as object,
      'value',
      hasArray(control) ? values : (values[0] ?? ''),
      control,
    );
  announce(control);
}

/** The controls that share one parameter of the URL. */
export class ControlGroup {
  readonly controls: readonly HTMLInputElement[];
  /** The values of the URL that no control offered. The page may yet add an option for one. */
  #ignored: readonly string[] = [];
  /** The parameter as it was when the controls were last read or set. */
  #last = '';
  readonly #getsOptions: boolean;

  /** @param getsOptions Whether the list fills the selects that have `data-options`. */
  constructor(controls: readonly HTMLInputElement[], getsOptions: boolean) {
    this.controls = controls;
    this.#getsOptions = getsOptions;
    controls.forEach(defaultsOf);
  }

  /** No values while the controls are as the markup has them, and one empty value if they were emptied. */
  get parameter(): string[] {
    const values = withoutLastBlanks(this.controls.flatMap(valuesIn));
    if (isSameList(values, withoutLastBlanks(this.controls.flatMap(defaultsOf)))) return [];
    return values.length ? values : [''];
  }

  get offersMore(): boolean {
    return this.#ignored.some((value) => this.#offers(value));
  }

  /** Returns whether the controls have changed since this was last asked. */
  takeChange(): boolean {
    const last = this.#last;
    this.#last = JSON.stringify(this.parameter);
    if (last !== this.#last) this.#ignored = [];
    return last !== this.#last;
  }

  show(parameter: readonly string[]): void {
    const ignored = parameter.filter((value) => value && !this.#offers(value));
    const isUnset = ignored.length === parameter.length;
    // The controls that hold one value each take those that are left, in order.
    const several = this.controls.filter((control) => !takesOneValue(control));
    const left = parameter.filter((value) => !several.some((control) => this.#isOfferedBy(control, value)));
    for (const control of this.controls) {
      const candidates = takesOneValue(control) ? [left.shift() ?? ''] : [...new Set(parameter)];
      const values = candidates.filter((value) => this.#isOfferedBy(control, value));
      const isDefault = isUnset || (takesOneValue(control) && !values.length);
      if (!isDefault) assign(control, values);
      else if (defaultsOf(control).length || control.type !== 'select-one') assign(control, defaultsOf(control));
    }
    this.takeChange();
    this.#ignored = ignored;
  }

  #offers(value: string): boolean {
    return this.controls.some((control) => this.#isOfferedBy(control, value));
  }

  #isOfferedBy(control: HTMLInputElement, value: string): boolean {
    const element: Element = control;
    if (isCheckable(control)) return control.value === value;
    if (!isSelect(element)) return hasArray(control) ? !!value : cleaned(control, value) === value;
    const option = [...element.options].find((each) => each.value === value);
    return option ? !option.disabled : !!value.trim() && this.#getsOptions && element.hasAttribute('data-options');
  }
}
