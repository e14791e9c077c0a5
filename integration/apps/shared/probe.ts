/** What the apps count for the tests. */
export const probe = {
  mounts: 0,
  unmounts: 0,
  reads: [] as { offset: number; revision: number }[],
  /** The items that were looked into, or their indexes. How often each is depends on when frames fall. */
  itemsRead: new Set<unknown>(),
  /** Calls of a row's component. */
  renders: 0,
  /** Rows whose own effect ran before they were in their place. */
  misplaced: 0,
  /** The highest id that a row was drawn for. */
  farthest: 0,
  isHydrated: false,
};

Object.assign(globalThis, { probe });

/** Counts a row component in, and returns the function that counts it out. */
export function countMount(element?: Element | null): () => void {
  if (element && !element.closest('.vlist-item,.vlist-detail')) probe.misplaced++;
  probe.mounts++;
  return () => void probe.unmounts++;
}

/** The same array or item, which notes each item that is taken or looked into. */
export function countingReads<T extends object>(value: T): T {
  return new Proxy(value, {
    get(target, key, receiver) {
      if (!Array.isArray(target)) probe.itemsRead.add(target);
      else if (typeof key === 'string' && /^\d/.test(key)) probe.itemsRead.add(key);
      return Reflect.get(target, key, receiver);
    },
  });
}
