import type { Slot } from './extension.js';

type MovingParent = HTMLElement & { moveBefore?(node: Node, next: Node | null): void };

/**
 * Puts the slots' elements into `host` in the order given. Those already in order are not touched,
 * and `fixed` is never moved, since moving a node takes its focus away.
 */
export function putInOrder(host: MovingParent, slots: readonly Slot[], fixed: Slot | undefined): void {
  let next: Node | null = null;
  // A slot need not be moved if its old rank in the DOM lies between `floor` and `ceiling`.
  let floor = fixed?.order ?? -1;
  let ceiling = Infinity;
  for (let order = slots.length; order--;) {
    const slot = slots[order] as Slot;
    const { element } = slot;
    const isInHost = element.parentNode === host;
    if (slot === fixed) floor = -1;
    if (isInHost && slot.order > floor && slot.order < ceiling) ceiling = slot.order;
    // Unlike insertBefore, moveBefore keeps frames, animations and inner scroll positions.
    else if (isInHost && host.moveBefore && host.isConnected) host.moveBefore(element, next);
    else host.insertBefore(element, next);
    slot.order = order;
    next = element;
  }
}
