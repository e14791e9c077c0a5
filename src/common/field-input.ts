/** Sends the two events by which a control tells of the reader's change. */
export function announceInput(control: HTMLElement): void {
  control.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  control.dispatchEvent(new Event('change', { bubbles: true }));
}

/** Writes as the reader would. React wraps the field's own `value`, and ignores an event for a text that went through that. */
export function setFieldText(field: HTMLInputElement, text: string): void {
  Reflect.set(Object.getPrototypeOf(field) as object, 'value', text, field);
}
