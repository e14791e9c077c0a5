/** Compares functions by their source text, since an inline one is a new object in each render of a framework. */
export function isSameCode(one: unknown, other: unknown): boolean {
  return one === other || String(one) === String(other);
}
