import { builtIn } from '../../builder/built-in.js';
import type { FeatureContext } from '../../builder/context.js';
import { editItems, tellOfEdit, tellOfMiss } from '../../builder/edits.js';
import type { VListFeature } from '../../builder/feature.js';
import type { BatchMethods } from '../../builder/methods.js';
import { checkFunction, checkItems } from '../../common/checks.js';
import { check } from '../../common/errors.js';
import { ascending } from '../../common/numbers.js';
import type { VListItem } from '../../core/data/model.js';
import type { EditType } from '../../core/data/view.js';
import { moveAt, removeAt } from './edits.js';
import { sourceIndexFinder } from './source-index-finder.js';

function methodsOf<T>(context: FeatureContext<T>): BatchMethods<T> {
  const { model, points, update, edited } = context;
  const findSourceIndexes = context.retain('vlist:places', () => sourceIndexFinder(model));
  const distinctOf = (found: readonly number[]): number[] =>
    [...new Set(found)].filter((sourceIndex) => sourceIndex >= 0);
  const itemsAt = (sourceIndexes: readonly number[]): T[] =>
    sourceIndexes.map((sourceIndex) => model.given.get(sourceIndex) as T);

  return {
    removeItems(ids) {
      checkItems('the ids of removeItems', ids);
      let count = 0;
      update(() => {
        const found = findSourceIndexes(ids);
        const sourceIndexes = distinctOf(found);
        for (const [place, id] of ids.entries()) if ((found[place] as number) < 0) tellOfMiss(context, id);
        count = sourceIndexes.length + ids.filter((id) => points.view.arrivals?.remove(id)).length;
        if (sourceIndexes.length) removeAt(context, sourceIndexes);
      });
      return count;
    },
    updateItems(updates) {
      const isPairs = (given: unknown): boolean => Array.isArray(given) && given.every(Array.isArray);
      check(isPairs(updates), 'the argument of updateItems', updates, 'an array of [id, changes] pairs');
      update(() => {
        const items = new Map<number, T>();
        const found = findSourceIndexes(updates.map(([id]) => id));
        for (const [count, [id, changes]] of updates.entries()) {
          points.view.arrivals?.update(id, changes);
          const sourceIndex = found[count] as number;
          if (sourceIndex < 0) tellOfMiss(context, id, changes);
          else
            items.set(
              sourceIndex,
              model.edited(items.get(sourceIndex) ?? (model.given.get(sourceIndex) as T), changes),
            );
        }
        const sourceIndexes = [...items.keys()].sort(ascending);
        if (!sourceIndexes.length) return;
        const splices = sourceIndexes.map((index) => ({ index, removed: 1, added: 1 }));
        editItems(context, { splices, added: sourceIndexes.map((sourceIndex) => items.get(sourceIndex) as T) });
        edited('update');
      });
    },
    moveItems(ids, beforeId = null) {
      checkItems('the ids of moveItems', ids);
      const targetOf = (): number => (beforeId === null ? model.given.total : model.sourceIndexOf(beforeId));
      check(context.isDestroyed || targetOf() >= 0, 'the beforeId of moveItems', beforeId, "an item's id, or null");
      update(() => {
        const sourceIndexes = distinctOf(findSourceIndexes(ids));
        const index = targetOf();
        if (!sourceIndexes.length || index < 0) return;
        moveAt(context, sourceIndexes, index, itemsAt(sourceIndexes));
      });
    },
    batch(work) {
      checkFunction('the argument of batch', work);
      const thrown: unknown[] = [];
      // What was done before it threw is drawn first.
      update(() => {
        try {
          context.events.merging(work);
        } catch (error) {
          thrown.push(error);
        }
      });
      if (thrown.length) throw thrown[0];
    },
  };
}

function useMaxItems<T>(context: FeatureContext<T>, maxItems: number): void {
  const { model, place, extend, replace } = context;
  const surplus = (): number => (model.given.loadedCount === undefined ? model.given.total - maxItems : 0);
  const drop = (index: number, removed: number): void => {
    const items = editItems(context, { splices: [{ index, removed, added: 0 }], added: [] });
    tellOfEdit(context, 'remove', items, index);
  };
  const trim = (): void => {
    if (surplus() <= 0) return;
    // Only an edit keeps the relations between the items.
    if (model.source.complete) drop(0, surplus());
    else replace(() => model.source.replace(model.given.items.slice(-maxItems)));
  };
  let totalBefore = 0;
  let total = model.given.total;
  const onEdit = (type: EditType, _: unknown, start: number): void => {
    const removed = surplus();
    if (removed <= 0 || type !== 'insert') return trim();
    // Where new items come at the start, the oldest are at the end. In a chat or a log, what comes there is history.
    drop(start || place.follows || !totalBefore ? 0 : maxItems, removed);
  };
  const onChange = (): void => {
    totalBefore = total;
    total = model.given.total;
  };
  extend('view', { onEdit, onChange });
  extend('frame', { connect: trim });
}

export interface BatchesConfig {
  /** Beyond this many items, the oldest are dropped. */
  maxItems?: number | undefined;
}

/** Adds edits of many items at once, and a limit on their number. */
export function withBatches<T = VListItem>(config: BatchesConfig = {}): VListFeature<T, BatchMethods<T>> {
  const { maxItems = Infinity } = config;
  return builtIn({
    name: 'withBatches',
    phase: 'last',
    options: [config, 'maxItems'],
    check: () =>
      check(Math.floor(maxItems) === maxItems && maxItems > 0, 'maxItems', maxItems, 'a whole number, 1 or more'),
    setup(context: FeatureContext<T>) {
      const { methods } = context;
      // A user's feature may have taken a name.
      for (const [name, method] of Object.entries(methodsOf(context)))
        if (!methods.has(name)) methods.set(name, method as () => unknown);
      if (maxItems < Infinity) useMaxItems(context, maxItems);
    },
  });
}

export function fromConfig<T>({ maxItems }: BatchesConfig): VListFeature<T> | undefined {
  return withBatches({ maxItems });
}
