import { setAttribute } from '../../core/render/dom.js';
import { innerCellOf } from '../../core/render/inner-cell.js';

const CONTROLS = 'a[href],button,input,select,textarea,summary,[tabindex]';
const HEADINGS = 'h1,h2,h3,h4,h5,h6,[role=heading]';

/** The `tabindex` that each control in a listbox's header has of its own. */
const ownTabIndexes = new WeakMap<Element, string | undefined>();

/** Takes a header's controls out of the Tab order, or puts them back. */
export function parkControls(header: HTMLElement, isParked: boolean): void {
  for (const control of header.querySelectorAll(CONTROLS)) {
    if (!ownTabIndexes.has(control)) ownTabIndexes.set(control, control.getAttribute('tabindex') ?? undefined);
    setAttribute(control, 'tabindex', isParked ? -1 : ownTabIndexes.get(control));
  }
}

/**
 * Each row is described by its header, so plain text needs no more. One with a heading or a control is a list item or a
 * row of its own. A listbox may hold neither, so there it is exposed only while it has the focus.
 */
export function exposeHeader(header: HTMLElement, rowRole: string | undefined): void {
  const isRich = !!header.querySelector(`${CONTROLS},${HEADINGS}`);
  const isExposed = isRich && (rowRole === 'listitem' || rowRole === 'row');
  setAttribute(header, 'aria-hidden', isExposed || header.matches(':focus-within') ? undefined : true);
  setAttribute(header, 'role', isExposed ? rowRole : 'presentation');
  const isRow = isExposed && rowRole === 'row';
  if (isRow || header.shadowRoot) setAttribute(innerCellOf(header), 'role', isRow ? 'rowheader' : undefined);
  parkControls(header, !isExposed);
}
