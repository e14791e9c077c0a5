// Which of the page's controls do what for a list. Definitions ask this before any feature's code has come.

const NO_VALUE = 'button,output,fieldset,object,[type=submit],[type=reset],[type=button],[type=image],[type=file]';

/** The control or the form that `filter-from` names. */
export function sourceOf(list: HTMLElement & { readonly filterFrom: string | undefined }): Element | null {
  const id = list.isConnected && list.filterFrom?.replace(/^#/, '');
  return id ? (list.getRootNode() as Document).getElementById(id) : null;
}

export function isTextField(control: unknown): control is HTMLInputElement {
  return /^(search|text|textarea|tel|email|url|number)$/.test((control as HTMLInputElement | null)?.type ?? '');
}

/** The controls that give the text: the one that is named, or a form's search inputs and its text fields with no name. */
export function textFieldsOf(source: Element | null): HTMLInputElement[] {
  if (source?.localName !== 'form') {
    // A number with a name is a value of that field.
    return isTextField(source) && (source.type !== 'number' || !source.name || pickerOf(source)) ? [source] : [];
  }
  // A picker with a name is a facet, and its field only shows the choice.
  return controlsOf(source).filter(
    (control) =>
      isTextField(control) && (control.type === 'search' || !control.name) && !pickerOf(control)?.hasAttribute('name'),
  );
}

function pickerOf(field: HTMLInputElement): Element | null {
  if (!field.id) return null;
  const id = CSS.escape(field.id);
  return (field.getRootNode() as ParentNode).querySelector(
    `[popover]:is([filter-from="${id}"],[filter-from="#${id}"])`,
  );
}

/** A form's `elements` could be hidden by a control of that name. */
function controlsOf(source: Element | null): HTMLInputElement[] {
  if (source?.localName !== 'form') return source ? [source as HTMLInputElement] : [];
  return [...(Reflect.get(HTMLFormElement.prototype, 'elements', source) as Iterable<HTMLInputElement>)];
}

/** The named controls that give neither the text nor the sort. Another list may be one. */
export function facetControlsOf(source: Element | null, list: Element): HTMLInputElement[] {
  const texts = textFieldsOf(source);
  return controlsOf(source).filter(
    (control) =>
      control.getAttribute('name') &&
      !control.matches(`${NO_VALUE},select[data-sort]`) &&
      !texts.includes(control) &&
      !list.contains(control),
  );
}

export function sortControlOf(source: Element | null): HTMLSelectElement | undefined {
  return (controlsOf(source) as Element[]).find((control): control is HTMLSelectElement =>
    control.matches('select[data-sort]'),
  );
}
