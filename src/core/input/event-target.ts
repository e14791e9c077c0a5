import type { DOMStructure } from '../render/dom.js';
import type { DrawnRow } from '../render/extension.js';

const EDITORS =
  'input,select,textarea,video,audio,[contenteditable]:not([contenteditable=false]),[role=slider],[role=textbox]';
const CONTROLS = `${EDITORS},a[href],button,label,summary,[role=button],[role=link],[role=checkbox],[role=switch]`;

/** The elements that an event passed through inside the viewport, from the inside out. */
function innerPath({ dom }: { dom: DOMStructure }, event: Event): Element[] {
  const path = event.composedPath();
  return path.slice(0, Math.max(0, path.indexOf(dom.viewport))).filter((node): node is Element => 'matches' in node);
}

export function rowOfEvent<Found extends DrawnRow>(
  list: { dom: DOMStructure; renderer: { rows: ReadonlyMap<number, Found> } },
  event: Event,
): Found | undefined {
  const path = innerPath(list, event);
  return [...list.renderer.rows.values()].find((row) => path.includes(row.element));
}

/** The row that an event is in, or in whose annex. */
export function ownerOfEvent<Found extends DrawnRow>(
  list: { dom: DOMStructure; renderer: { rows: ReadonlyMap<number, Found> } },
  event: Event,
): Found | undefined {
  const path = innerPath(list, event);
  const owns = ({ annex }: Found): boolean => !!annex && path.includes(annex.element);
  return rowOfEvent(list, event) ?? [...list.renderer.rows.values()].find(owns);
}

export function isForEditor(list: { dom: DOMStructure }, event: Event): boolean {
  return innerPath(list, event).some((element) => element.matches(EDITORS));
}

/** The link, button or field that an event is for. */
export function controlOf(list: { dom: DOMStructure }, event: Event): Element | null {
  return innerPath(list, event).find((element) => element.matches(CONTROLS)) ?? null;
}

/** Whether an event is meant for a link, a button, a field or another list inside a row, or for an annex. */
export function isForControl(list: { dom: DOMStructure }, event: Event): boolean {
  const others = '[role=listbox],[role=grid],[role=tree],[role=treegrid],[data-annex]';
  return innerPath(list, event).some((element) => element.matches(`${CONTROLS},${others}`));
}

/** After a mouse click on one of the list's own controls, the keys are to work the cursor, as after a click beside it. */
export function takeFocusFromControl(list: { dom: DOMStructure }, event: MouseEvent): void {
  if (event.detail && controlOf(list, event)?.matches(':focus')) list.dom.viewport.focus({ preventScroll: true });
}

/** WebKitGTK has no name for Tab with Shift held. */
export function isTab({ key, code }: KeyboardEvent): boolean {
  return key === 'Tab' || code === 'Tab';
}
