// Edits of many items, by their source indexes. Each has to run inside an update.
import type { FeatureContext } from '../../builder/context.js';
import { editItems } from '../../builder/edits.js';
import { moveOf, removalsOf } from '../../core/data/splices.js';

export function removeAt<T>(context: FeatureContext<T>, sourceIndexes: readonly number[]): void {
  context.edited('remove', editItems(context, { splices: removalsOf(sourceIndexes), added: [] }));
}

/**
 * Puts items, in the order of `sourceIndexes`, before the one at the source index `index`.
 *
 * @param items Those items, or the copies that are to take their place.
 */
export function moveAt<T>(
  context: FeatureContext<T>,
  sourceIndexes: readonly number[],
  index: number,
  items: readonly T[],
): void {
  editItems(context, { ...moveOf(context.model.given, sourceIndexes, index), added: items });
  context.edited('move');
}
