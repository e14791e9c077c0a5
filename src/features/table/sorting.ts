import { displayText, readField } from '../../common/field.js';
import type { TableColumn } from '../../engine/methods.js';

type Compare = (one: number, other: number) => number;

/** Compares the values of a column by their places in `values`. Numbers come before text. */
function compareValues(values: unknown[], sign: number): Compare {
  // The numeric collator is many times slower, and differs only where both texts have digits.
  const plain = new Intl.Collator().compare;
  const numeric = new Intl.Collator(undefined, { numeric: true }).compare;
  const texts = values.map((value) => (typeof value === 'number' ? '' : displayText(value)));
  const hasDigits = texts.map((text) => /\d/.test(text));
  // Files often hold numbers as text, and a collator knows nothing of signs and decimals.
  const numbers = values.map((value, place) =>
    typeof value === 'number' ||
    value instanceof Date ||
    /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(texts[place] as string)
      ? Number(value)
      : NaN,
  );
  const ranks = numbers.map((number, place) => (!Number.isNaN(number) ? 0 : texts[place]?.trim() ? 1 : 2));
  return (one, other) => {
    const rank = ranks[one] as number;
    const difference = rank - (ranks[other] as number);
    // Blanks come last in both directions.
    if (difference) return rank === 2 || ranks[other] === 2 ? difference : difference * sign;
    if (rank === 2) return 0;
    if (!rank) return ((numbers[one] as number) - (numbers[other] as number)) * sign || 0;
    return (hasDigits[one] && hasDigits[other] ? numeric : plain)(texts[one] as string, texts[other] as string) * sign;
  };
}

/**
 * Sorts `order`, a list of places in `items`, by a column. It is stable, and keeps each run of one
 * group where it is.
 */
export function sortOrder<T>(
  order: number[],
  items: readonly T[],
  column: TableColumn<T>,
  sign: number,
  groupOf?: (index: number) => string,
): number[] {
  const { compare: own, key } = column;
  const compare: Compare = own
    ? (one, other) => own(items[one] as T, items[other] as T) * sign
    : compareValues(
        items.map((item) => readField(item, key)),
        sign,
      );
  if (!groupOf) return [...order].sort(compare);
  const runs: number[][] = [];
  let last: string | undefined;
  for (const index of order) {
    if (last === (last = groupOf(index))) runs.at(-1)?.push(index);
    else runs.push([index]);
  }
  return runs.flatMap((run) => run.sort(compare));
}
