import type { FeatureContext } from '../../builder/context.js';
import type { ReorderMove } from '../../builder/events.js';
import { readField } from '../../values/field.js';
import { withField } from '../../values/write-field.js';
import { moveAt } from '../batches/edits.js';
import type { Leaving } from './gap.js';

/** Unset in a list with no groups, and for a row that is not loaded. */
export function groupAt<T>({ points, model: { source } }: FeatureContext<T>, index: number): string | undefined {
  const rule = points.view.groups;
  return rule && source.isLoaded(index) ? (source.groupAt?.(index) ?? rule.nameOf(source, index)) : undefined;
}

/** For a list that cannot change an item's group itself, once the page has had its chance to. */
export function warnIfAstray<T>(context: FeatureContext<T>, { toIndex, group, items }: ReorderMove<T>): void {
  const { model, events } = context;
  const isThere = model.keyAt(toIndex) === model.keyOf(items[0] as T) && groupAt(context, toIndex) === group;
  if (group === undefined || isThere) return;
  events.warn(
    'An item was dropped in another group, but still names its old one. Update it on reorder:end, or give groupField.',
  );
}

/** An item as it has to be to belong to the group of `member`. */
export function regrouped<T>({ model }: FeatureContext<T>, item: T, member: T, field: string): T {
  const value = readField(member, field);
  return readField(item, field) === value ? item : withField(model, item, field, value);
}

/**
 * Gathered groups come in the order of their first items as given, so a group whose first item leaves could fall behind
 * the next. Its items up to the first that stays close up beforehand, which changes no order that is shown.
 */
export function holdGroupOrder<T>(context: FeatureContext<T>, leaving: Leaving, indexes: readonly number[]): void {
  const { model, points } = context;
  const { source } = model;
  if (!points.view.groups?.gathers || !source.groupEnd) return;
  const firsts = indexes.filter((index) => groupAt(context, index - 1) !== groupAt(context, index));
  for (const first of firsts) {
    const end = source.groupEnd(first);
    let heir = first;
    while (heir < end && leaving.has(heir)) heir++;
    if (heir === end || model.sourceIndexAt(heir) < model.sourceIndexAt(end)) continue;
    const run = Array.from({ length: heir - first }, (_, count) => first + 1 + count);
    const items = run.map((index) => source.get(index) as T);
    moveAt(
      context,
      run.map((index) => model.sourceIndexAt(index)),
      model.sourceIndexAt(first) + 1,
      items,
    );
  }
}
