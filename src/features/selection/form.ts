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
  { element, internals, values, list, viewport, services, warn }: Host<SelectionProperties>,
  isChanged: boolean,
): void {
  const { name, required, shadowRoot } = element;
  const count = list?.getSelectionCount?.() ?? 0;
  // Only an element with a name lists its ids, since a million are costly.
  const sent = name && count ? list?.getSelected?.() : undefined;
  const data = sent ? new FormData() : null;
  for (const id of sent ?? []) data?.append(name as string, String(id));
  const hasKey = !!(element.itemKey ?? element.config?.item?.key);
  if (sent && !hasKey && /^(string|number)$/.test(typeof list?.getItemAt(0)))
    warn(`Plain values have no id, so "${name}" sends their index. To send the value, set item-key=".".`, 'item-key');
  const field = services.pickerField?.();
  const isKept = (isChanged || values.get('restored')) && count <= RESTORED_LIMIT;
  const selected = isKept ? (sent ?? list?.getSelected?.() ?? []) : undefined;
  // After Back, a remote picker may not load the chosen item, and so could not name it.
  internals.setFormValue(data, selected ? JSON.stringify(field ? { selected, text: field.value } : selected) : null);
  const customMessage = values.get('customValidity');
  // As in a built-in control, nothing is asked of the reader that they cannot give.
  const valueMissing = required && !(sent?.length ?? count) && !field?.matches(':disabled,[readonly]');
  internals.setValidity(
    { valueMissing, customError: !!customMessage },
    customMessage || (valueMissing ? missingMessage() : ''),
    shadowRoot?.contains(viewport ?? null) ? viewport : undefined,
  );
}
