const LAYERS = 'dialog[open],[role=dialog],[role=alertdialog],:popover-open';

/** The dialog or popover that a key was pressed in, for which Escape means "close". */
export function layerAround(event: KeyboardEvent): HTMLElement | undefined {
  return event.composedPath().find((node): node is HTMLElement => !!(node as Partial<Element>).matches?.(LAYERS));
}

/** A browser closes the layer by itself, but in a search field it would use the key up on emptying that. */
export function escapeFromLayer(event: KeyboardEvent, field: HTMLInputElement, layer: HTMLElement): void {
  if (field.type !== 'search' || !field.value) return;
  event.preventDefault();
  if (layer.matches(':popover-open')) {
    if (layer.popover !== 'manual') layer.hidePopover();
  } else if (layer.matches('dialog:is(:modal,[closedby]):not([closedby=none])')) {
    if (layer.dispatchEvent(new Event('cancel', { cancelable: true }))) (layer as HTMLDialogElement).close();
  }
}
