/** Whether a key belongs to an input method. Safari ends the composition before it sends the Enter that did so. */
export function isForInputMethod(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}

/** Whether the page keeps the reader from changing a field, and with it the list's selection. */
export function isLocked(field: HTMLInputElement): boolean {
  return field.readOnly || field.matches(':disabled');
}

/** Whether an input method is in the middle of a word, which is not searched for. On Android all typing is composed. */
export function isHalfTyped(event: Event): boolean {
  return !!(event as InputEvent).isComposing && !navigator.userAgent.includes('Android');
}
