import type { ReorderMove } from '../../builder/events.js';
import type { VListItem } from '../../core/data/model.js';

/** What a screen reader hears of a move. Each may have the slots that its default has. */
export const WORDS = {
  pickedUp: 'Picked up {item}. Choose a place with the arrow keys, then press Enter. Escape cancels.',
  pickedItems: '{count} items',
  dropPlace: 'Position {position} of {total}',
  dropInside: 'In {item}',
  dropRefused: 'Not allowed here',
  dropped: 'Moved {item}',
  dropCancelled: 'Did not move {item}',
};

export type ReorderWords = { [Name in keyof typeof WORDS]?: string | undefined };

export interface ReorderConfig<T = VListItem> {
  /** A selector for the part of a row by which it is dragged. By default that is `[data-handle]`, if rows have one. */
  handle?: string | undefined;
  /** Items can be dragged between the lists that have the same name here. */
  group?: string | undefined;
  /** `auto` moves the items. `manual` only tells, as a list with an adapter always does. */
  mode?: 'auto' | 'manual' | undefined;
  /** Asked of the list under the pointer, for each place and again for the drop. */
  canDrop?: ((move: ReorderMove<T>) => unknown) | undefined;
  /** The field that the list's groups go by. An item that is dropped in a group gets that group's value in it. */
  groupField?: string | undefined;
  words?: ReorderWords | undefined;
}
