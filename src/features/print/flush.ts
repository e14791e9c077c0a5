import { FLUSH_EVENT } from '../../common/flush-event.js';

/** The members by which an element of Lit's is made to draw at once. */
interface Updating extends Element {
  isUpdatePending?: boolean;
  performUpdate?(): void;
}

/** Returns whether it had one. */
export function finishUpdate(element: Updating): boolean {
  if (!element.isUpdatePending) return false;
  element.performUpdate?.();
  return true;
}

function finishUpdatesIn(parent: ParentNode, report: (error: unknown) => void): void {
  for (const element of parent.querySelectorAll('*')) {
    if (!element.localName.includes('-')) continue;
    try {
      // It may have drawn children, which the search above has not seen.
      if (finishUpdate(element)) finishUpdatesIn(element, report);
    } catch (error) {
      report(error);
    }
    if (element.shadowRoot) finishUpdatesIn(element.shadowRoot, report);
  }
}

/** Frameworks and components draw in a microtask, and none runs while a script's `print()` has the pages made. */
export function flushContent(rowHost: Element, report: (error: unknown) => void): void {
  rowHost.dispatchEvent(new Event(FLUSH_EVENT));
  finishUpdatesIn(rowHost, report);
}
