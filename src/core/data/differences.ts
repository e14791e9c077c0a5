import type { Splice } from './source.js';

/**
 * Splices that turn one array into another, by the identity of their items. They are few where the arrays are alike,
 * though not always the fewest. Gives nothing if they would remove and add more than `limit` items.
 */
export function differencesOf<T>(old: readonly T[], now: readonly T[], limit: number): Splice[] | undefined {
  let [oldEnd, end] = [old.length, now.length];
  while (oldEnd && end && old[oldEnd - 1] === now[end - 1]) {
    oldEnd--;
    end--;
  }
  const splices: Splice[] = [];
  let left = limit;
  for (let index = 0, newIndex = 0; ;) {
    while (index < oldEnd && newIndex < end && old[index] === now[newIndex]) {
      index++;
      newIndex++;
    }
    if (index === oldEnd && newIndex === end) return splices;

    // Both arrays are read on, side by side, until one comes to an item that the other has passed.
    const [passedInOld, passedInNew] = [new Map<T, number>(), new Map<T, number>()];
    const splice = { index, removed: oldEnd - index, added: end - newIndex };
    const reach = splice.removed && splice.added ? Math.max(splice.removed, splice.added) : 0;
    for (let distance = 0; distance < reach && distance <= left; distance++) {
      const [oldItem, item] = [old[index + distance] as T, now[newIndex + distance] as T];
      const [isInOld, isInNew] = [index + distance < oldEnd, newIndex + distance < end];
      if (isInOld && !passedInOld.has(oldItem)) passedInOld.set(oldItem, distance);
      if (isInNew && !passedInNew.has(item)) passedInNew.set(item, distance);
      if (isInNew && passedInOld.has(item)) Object.assign(splice, { removed: passedInOld.get(item), added: distance });
      else if (isInOld && passedInNew.has(oldItem))
        Object.assign(splice, { removed: distance, added: passedInNew.get(oldItem) });
      else continue;
      break;
    }
    left -= splice.removed + splice.added;
    if (left < 0) return undefined;
    splices.push(splice);
    index += splice.removed;
    newIndex += splice.added;
  }
}
