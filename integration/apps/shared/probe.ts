/** What the apps count for the tests. */
export const probe = {
  mounts: 0,
  unmounts: 0,
  reads: [] as { offset: number; revision: number }[],
  itemReads: 0,
  isHydrated: false,
};

Object.assign(globalThis, { probe });

/** Counts a row component in, and returns the function that counts it out. */
export function countMount(): () => void {
  probe.mounts++;
  return () => void probe.unmounts++;
}

/** The same array, which counts every read of an item. */
export function countingReads<T>(items: T[]): T[] {
  return new Proxy(items, {
    get(target, key, receiver) {
      if (typeof key === 'string' && /^\d/.test(key)) probe.itemReads++;
      return Reflect.get(target, key, receiver);
    },
  });
}
