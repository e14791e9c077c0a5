import type { Kind } from '../../values/kind.js';
import { type SortValue, sortValueAs } from '../view/kind-values.js';
import type { FieldIndex } from './field-index.js';

/** The texts of the `limit` values that most items have. Ties go by the text, so that the order of edits plays no part. */
export function mostFrequent({ numbers, texts, totals }: FieldIndex, limit: number): string[] {
  const compare = (one: number, other: number): number =>
    (totals[other] as number) - (totals[one] as number) || ((texts[one] as string) < (texts[other] as string) ? -1 : 1);
  let best: number[] = [];
  let worst: number | undefined;
  for (const number of numbers.values()) {
    if (worst === undefined || compare(number, worst) < 0) best.push(number);
    if (best.length < limit * 2) continue;
    best = best.sort(compare).slice(0, limit);
    worst = best.at(-1);
  }
  return (best.length > limit ? best.sort(compare).slice(0, limit) : best).map((number) => texts[number] as string);
}

function rankOf(value: SortValue): number {
  return value === null ? 2 : Number(typeof value === 'string');
}

/** Puts values of a field, by their texts, in the order of an ascending sort. */
export function inOrder(texts: readonly string[], index: FieldIndex, kind: Kind, locale: string | undefined): string[] {
  const { compare } = new Intl.Collator(locale, { numeric: true });
  return texts
    .map((text) => ({ text, key: sortValueAs(kind, index.samples[index.numbers.get(text) ?? -1] ?? text) }))
    .sort((one, other) => {
      const rank = rankOf(one.key);
      const [first, second] = [one.key as number, other.key as number];
      const byAmount = rank ? 0 : Number(first > second) - Number(first < second);
      return rank - rankOf(other.key) || byAmount || compare(one.text, other.text);
    })
    .map(({ text }) => text);
}
