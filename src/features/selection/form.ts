import type { Host } from '../../contract/host.js';
import type { SelectionProperties } from './definition.js';

/** The browser keeps a selection of up to this many ids in its history. */
const RESTORED_LIMIT = 10_000;

/** The browser's own words for a required choice, in the reader's language. */
function missingMessage(): string {
  return Object.assign(document.createElement('select'), { required: true }).validationMessage;
}

/** Tells the form what the element submits and whether it is valid, as a `<select>` would. */
export function updateForm(
  { element, internals, values, list, viewport }: Host<SelectionProperties>,
  isChanged: boolean,
): void {
  const { name, required, shadowRoot } = element;
  const count = list?.getSelectionCount?.() ?? 0;
  // Only an element with a name lists its ids, since a million are costly.
  const data = name && count ? new FormData() : null;
  if (data) for (const id of list?.getSelected?.() ?? []) data.append(name as string, String(id));
  const state = isChanged && count <= RESTORED_LIMIT ? JSON.stringify(list?.getSelected?.() ?? []) : null;
  internals.setFormValue(data, state);
  const customMessage = values.get('customValidity');
  const valueMissing = required && !count;
  internals.setValidity(
    { valueMissing, customError: !!customMessage },
    customMessage || (valueMissing ? missingMessage() : ''),
    shadowRoot?.contains(viewport ?? null) ? viewport : undefined,
  );
}

export function announceInput(element: HTMLElement): void {
  element.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  element.dispatchEvent(new Event('change', { bubbles: true }));
}
