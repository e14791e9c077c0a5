import { checkFunction, checkItems } from '../../common/checks.js';
import { check } from '../../common/errors.js';
import type { ItemId, VListItem } from '../../core/data/model.js';
import { placeFinder } from './source-index-finder.js';
import type { Splice } from '../../core/data/source.js';
import { addedBy, changeOf, pushSplice, spliced } from '../../core/data/splices.js';
import type { EditType } from '../../core/data/view.js';
import type { VListEvents } from '../../core/engine/events.js';
import type { FeatureContext } from '../../builder/context.js';
import type { VListFeature } from '../../builder/feature.js';
import type { BatchMethods } from '../../builder/methods.js';

/** Up to this many splices are made one by one. For more, an array is copied once. */
const FEW = 8;

const ascending = (one: number, other: number): number => one - other;

function removalsOf(places: readonly number[]): Splice[] {
  const splices: Splice[] = [];
  for (const place of [...places].sort(ascending)) pushSplice(splices, place, 1, 0);
  return splices;
}

/** Makes splices of the items as given. `added` holds their new items, in order. */
function edit<T>(
  context: FeatureContext<T>,
  splices: readonly Splice[],
  added: readonly T[],
  movedTo?: (place: number) => number,
): void {
  const { given } = context.model;
  context.edit(changeOf(splices, movedTo), () => {
    let next = 0;
    if (given.edition && splices.length > FEW)
      return given.replace(spliced(given.items.slice(), splices, () => added[next++] as T));
    let end = added.length;
    for (const { index, removed, added: count } of [...splices].reverse()) {
      given.splice(index, removed, added.slice(end - count, end));
      end -= count;
    }
  });
}

/** Runs `work`, and sends of each event that tells of a state only the last. */
function mergingEvents<T>({ emitter }: FeatureContext<T>, work: () => void): void {
  const { emit } = emitter;
  const send = emit as (name: string, payload: unknown) => void;
  const last = new Map<string, unknown>();
  emitter.emit = (name, ...[payload]) => {
    if (!name.endsWith(':change')) return send(name, payload);
    const typeOf = (data: unknown): unknown => (data as VListEvents<T>['data:change']).type;
    const isMixed = last.has(name) && typeOf(last.get(name)) !== typeOf(payload);
    last.set(name, isMixed ? { type: 'batch' } : payload);
  };
  try {
    work();
  } finally {
    emitter.emit = emit;
    for (const [name, payload] of last) send(name, payload);
  }
}

function methodsOf<T>(context: FeatureContext<T>): BatchMethods<T> {
  const { model, update, edited } = context;
  const findPlaces = context.retain('places', () => placeFinder(model));
  const placesOf = (ids: readonly ItemId[]): number[] => [...new Set(findPlaces(ids))].filter((place) => place >= 0);
  const itemsAt = (places: readonly number[]): T[] => places.map((place) => model.given.get(place) as T);

  return {
    removeItems(ids) {
      checkItems('the ids of removeItems', ids);
      let count = 0;
      update(() => {
        const places = placesOf(ids);
        const items = itemsAt(places);
        if (!(count = places.length)) return;
        edit(context, removalsOf(places), []);
        edited('remove', items);
      });
      return count;
    },
    updateItems(updates) {
      const isPairs = (given: unknown): boolean => Array.isArray(given) && given.every(Array.isArray);
      check(isPairs(updates), 'the argument of updateItems', updates, 'an array of [id, changes] pairs');
      update(() => {
        const items = new Map<number, T>();
        const found = findPlaces(updates.map(([id]) => id));
        for (const [count, [, changes]] of updates.entries()) {
          const place = found[count] as number;
          if (place >= 0) items.set(place, model.edited(items.get(place) ?? (model.given.get(place) as T), changes));
        }
        const places = [...items.keys()].sort(ascending);
        if (!places.length) return;
        const splices = places.map((index) => ({ index, removed: 1, added: 1 }));
        edit(
          context,
          splices,
          places.map((place) => items.get(place) as T),
        );
        edited('update');
      });
    },
    moveItems(ids, beforeId = null) {
      checkItems('the ids of moveItems', ids);
      const targetOf = (): number => (beforeId === null ? model.given.total : model.placeOf(beforeId));
      check(context.isDestroyed || targetOf() >= 0, 'the beforeId of moveItems', beforeId, "an item's id, or null");
      update(() => {
        const places = placesOf(ids);
        const index = targetOf();
        if (!places.length || index < 0) return;
        const before = removalsOf(places.filter((place) => place < index));
        const after = removalsOf(places.filter((place) => place >= index));
        const splices = [...before, { index, removed: 0, added: places.length }, ...after];
        const targets = new Map(addedBy(splices).map((target, count) => [places[count], target]));
        edit(context, splices, itemsAt(places), (place) => targets.get(place) as number);
        edited('move');
      });
    },
    batch(work) {
      checkFunction('the argument of batch', work);
      const thrown: unknown[] = [];
      // What was done before it threw is drawn first.
      update(() => {
        try {
          mergingEvents(context, work);
        } catch (error) {
          thrown.push(error);
        }
      });
      if (thrown.length) throw thrown[0];
    },
  };
}

function useMaxItems<T>(context: FeatureContext<T>, maxItems: number): void {
  const { model, place, points, events, extend, replace } = context;
  const surplus = (): number => (model.given.loadedCount === undefined ? model.given.total - maxItems : 0);
  const trim = (): void => {
    if (surplus() > 0) replace(() => model.source.replace(model.given.items.slice(-maxItems)));
  };
  /** Before the last change, and after it. */
  let totals = [0, model.given.total];
  const onEdit = (type: EditType, _: unknown, start: number): void => {
    const removed = surplus();
    if (removed <= 0 || type !== 'insert') return trim();
    // Where new items come at the start, the oldest are at the end. In a chat or a log, what comes there is history.
    const index = start || place.follows || !totals[0] ? 0 : maxItems;
    const items = Array.from({ length: removed }, (_, count) => model.given.get(index + count) as T);
    edit(context, [{ index, removed, added: 0 }], []);
    events.call(points.view.all.map((extension) => () => extension.onEdit?.('remove', items, index)));
  };
  extend('view', { onEdit, onChange: () => (totals = [totals[1] as number, model.given.total]) });
  extend('frame', { connect: trim });
}

export interface BatchesConfig {
  /** Beyond this many items, the oldest are dropped. */
  maxItems?: number | undefined;
}

/** Adds edits of many items at once, and a limit on their number. */
export function withBatches<T = VListItem>(config: BatchesConfig = {}): VListFeature<T, BatchMethods<T>> {
  const { maxItems = Infinity } = config;
  return {
    name: 'withBatches',
    // Last, since a user's feature may have taken a name.
    priority: Infinity,
    options: [config, 'maxItems'],
    check: () =>
      check(Math.floor(maxItems) === maxItems && maxItems > 0, 'maxItems', maxItems, 'a whole number, 1 or more'),
    setup(context: FeatureContext<T>) {
      const { methods } = context;
      for (const [name, method] of Object.entries(methodsOf(context)))
        if (!methods.has(name)) methods.set(name, method as () => unknown);
      if (maxItems < Infinity) useMaxItems(context, maxItems);
    },
  };
}
