import type { ReorderMove } from '../../builder/events.js';
import type { Cargo } from './cargo.js';

/** What a drop in one gap of one list means, and how it is carried out. It holds until that list changes. */
export interface Placing<T> {
  readonly destination: Pick<ReorderMove<T>, 'toIndex' | 'beforeId' | 'parentId' | 'group'>;
  /** Whether the list itself can have no such drop, whatever `canDrop` says. */
  readonly isImpossible: boolean;
  /** For a screen reader: how many come before the place and how many there are, of the items or siblings that stay. */
  count(): { before: number; total: number; parentIndex?: number };
  /** Whether a drop of the list's own items would leave all as it is. */
  isInPlace(cargo: Cargo<T>): boolean;
  /** These two return the items as they are afterwards. */
  move(cargo: Cargo<T>): T[];
  /** For items of another list. */
  insert(items: T[]): T[];
}
