/** Digits that a number is sure to hold. */
const SURE_DIGITS = 15;

/**
 * Adds to a sum that is kept as a few numbers whose bits do not overlap, smallest first. What an addition rounds off
 * becomes a part of its own, so nothing is ever lost. The method is Shewchuk's.
 */
function addTo(parts: number[], term: number): void {
  let kept = 0;
  let carried = term;
  for (const part of parts) {
    const sum = carried + part;
    const lost = Math.abs(carried) < Math.abs(part) ? carried - (sum - part) : part - (sum - carried);
    if (lost) parts[kept++] = lost;
    carried = sum;
  }
  parts[kept] = carried;
  if (parts.length > kept + 1) parts.length = kept + 1;
}

const totalOf = (parts: readonly number[]): number => parts.reduce((sum, part) => sum + part, 0);

/** A sum that terms can join and leave any number of times, and that depends only on those that it has now. */
export class ExactSum {
  readonly #parts: number[] = [];
  /** The sum of the terms without their signs. */
  readonly #sizeParts: number[] = [];

  /** @param weight 1 to add the term, and -1 to take it out again. */
  add(term: number, weight: 1 | -1): void {
    addTo(this.#parts, term * weight);
    addTo(this.#sizeParts, Math.abs(term) * weight);
  }

  /** A term such as 0.1 is itself a little off. That error grows with the terms' size, and is rounded away. */
  get value(): number {
    const size = totalOf(this.#sizeParts);
    const decimals = size ? SURE_DIGITS - Math.ceil(Math.log10(size)) : 0;
    const sum = totalOf(this.#parts);
    return (decimals > 100 ? sum : Number(sum.toFixed(Math.max(0, decimals)))) || 0;
  }
}
