import type { FeatureContext } from '../../builder/context.js';
import type { ReorderMove } from '../../builder/events.js';
import { focusedIn } from '../../core/render/in-use.js';
import { removeAt } from '../batches/edits.js';
import type { Cargo } from './cargo.js';
import { type Gap, NONE_LEAVING } from './gap.js';
import { holdGroupOrder, warnIfAstray } from './groups.js';
import { handleIn } from './handles.js';
import { Landing } from './landing.js';
import type { Placing } from './placing.js';
import type { Zone } from './zone.js';

interface Drop<T> {
  source: Zone<T>;
  target: Zone<T>;
  cargo: Cargo<T>;
  gap: Gap;
  placing: Placing<T>;
  move: ReorderMove<T>;
  isByKey: boolean;
}

/** Returns what gives the grabbed item its cursor, focus and selection back, once it is in its new place. */
function followerOf<T>({ source, target, cargo, move, isByKey }: Drop<T>): () => void {
  const { context } = target;
  const { dom, model, cursor, renderer, jumps, points, methods, rawConfig } = context;
  const from = source.context;
  // The branches of a tree may be closed in another list.
  const rank = target === source || !from.points.view.hierarchy ? cargo.countBefore(cargo.grabbed) : 0;
  const wasSelected = from.points.input.selectionHandler?.isMultiple && from.points.rows.isSelected?.(cargo.grabbed);
  const wasInRow = !!from.renderer.getElement(cargo.grabbed)?.contains(focusedIn(from.renderer.host));
  const hadFocus = wasInRow || focusedIn(from.dom.viewport) === from.dom.viewport;
  // This cannot wait, since the row that has the focus may be about to go.
  if (target !== source && hadFocus) dom.viewport.focus({ preventScroll: true });
  const index = move.toIndex + rank;
  const refocus = (): void => {
    // The row that had the focus may have been drawn anew.
    const { activeElement, body } = dom.root.ownerDocument;
    if (activeElement === body) dom.viewport.focus({ preventScroll: true });
    const row = focusedIn(dom.viewport) === dom.viewport && renderer.getElement(index);
    if (row) handleIn(target, row)?.focus({ preventScroll: true });
  };
  return () => {
    if (index >= model.source.total) return;
    if (rawConfig.interactive ?? true) cursor.moveTo(index, { isShown: isByKey, reveals: false });
    const setSelected = methods.get('setSelected') as ((ids: unknown[]) => void) | undefined;
    // An item with no id of its own goes by its place.
    const idOf = (item: T, count: number): unknown => model.ownId(item) ?? model.idAt(move.toIndex + count);
    if (target !== source && wasSelected && points.input.selectionHandler?.isMultiple)
      setSelected?.(move.items.map(idOf));
    // These go by the rows as they are drawn.
    if (isByKey) context.events.defer(() => jumps.toIndex(index, 'nearest'));
    if (wasInRow) context.events.defer(refocus);
  };
}

function takeOut<T>(context: FeatureContext<T>, cargo: Cargo<T>): void {
  const { indexes } = cargo;
  holdGroupOrder(context, cargo, indexes);
  removeAt(
    context,
    indexes.map((index) => context.model.sourceIndexAt(index)),
  );
}

/** Carries out a drop in the lists that move their items, and has each tell of it. Call it in an update of the source. */
export function drop<T>(given: Drop<T>): void {
  const { source, target, cargo, gap, placing, move } = given;
  const { context } = target;
  const follow = followerOf(given);
  const land = (place: () => T[]): void =>
    context.update(() => {
      target.landing = new Landing(context, move, gap, target === source ? cargo : NONE_LEAVING, follow);
      let { items } = move;
      if (target.movesItems) context.events.merging(() => (items = place()));
      context.emitter.emit('reorder:end', { ...move, ids: [...move.ids], items: [...items] });
      if (target.movesItems && !target.config.groupField) context.events.defer(() => warnIfAstray(context, move));
    });
  if (target === source) return land(() => placing.move(cargo));

  if (source.movesItems) source.context.events.merging(() => takeOut(source.context, cargo));
  land(() => placing.insert(move.items));
  source.context.emitter.emit('reorder:leave', { ids: move.ids, items: move.items, target: target.element });
}
