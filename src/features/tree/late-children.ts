import type { FeatureContext } from '../../builder/context.js';
import { editItems, tellOfEdit } from '../../builder/edits.js';
import type { ItemId } from '../../core/data/ids.js';
import { removalsOf } from '../../core/data/splices.js';
import { arrivalOf, isArriving } from '../edges/arrival.js';
import type { Nodes } from './nodes.js';

/** Removing a node removes its branch, also the part that a flat file has yet to bring. */
export function dropLateChildren<T>(context: FeatureContext<T>, nodes: Nodes<T>): void {
  const arrival = arrivalOf(context);
  const { removedNodes } = arrival;
  const note = (id: ItemId | undefined): unknown => id !== undefined && removedNodes.add(`${id}`);
  const isOrphan = (node: number): boolean => removedNodes.has(`${nodes.shape.parentIdOf(nodes.get(node) as T)}`);
  context.extend('view', {
    onMissedEdit: (id, changes) => !changes && isArriving(context) && note(id),
    onEdit(type, removed) {
      if (type === 'remove' && isArriving(context)) for (const item of removed) note(context.model.ownId(item));
      if (type !== 'insert' || !arrival.isAdding || !removedNodes.size) return;
      const splices = removalsOf(nodes.strays.filter(isOrphan));
      if (splices.length) tellOfEdit(context, 'remove', editItems(context, { splices, added: [] }), 0);
    },
  });
}
