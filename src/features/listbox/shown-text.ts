import type { FeatureContext } from '../../builder/context.js';
import { isNode } from '../../core/render/fill.js';
import { spokenTextOf } from '../../core/render/spoken-text.js';
import { textOf } from '../../values/item-text.js';
import { type TextOf, textReaderOf } from '../../values/search-text.js';

/** How many drawn rows are compared with their items. */
const SAMPLE_SIZE = 5;

/** Ways to read each text field of an item like this one, down to the fields of its fields. */
function readersOf<T>(value: unknown, read: (item: T) => unknown, depth: number): TextOf<T>[] {
  if (typeof value === 'string') return [(item) => String(read(item) ?? '')];
  if (!depth || typeof value !== 'object' || !value) return [];
  return Object.entries(value).flatMap(([name, inner]) =>
    readersOf(inner, (item: T) => (read(item) as Record<string, unknown> | undefined)?.[name], depth - 1),
  );
}

/** The text fields that rows show and do not hide from a screen reader, in the order in which they do. The drawn rows tell, whatever drew them. */
export function shownTextsOf<T>({ renderer, model, points }: FeatureContext<T>): TextOf<T>[] {
  const { text: named } = points.rows.item;
  if (named) return [textReaderOf(named)];
  const samples = [...renderer.rows.values()]
    .filter((row) => row.isLoaded)
    .slice(0, SAMPLE_SIZE)
    .map(({ element, index }) => ({ item: model.source.get(index) as T, text: spokenTextOf(element) }));
  const [first] = samples;
  if (!first) return [textOf];
  if (isNode(first.item)) return [(item) => (isNode(item) ? spokenTextOf(item) : textOf(item))];
  const positionOf = (read: TextOf<T>): number => first.text.indexOf(read(first.item));
  const shown = readersOf(first.item, (item: T) => item, 2).filter(
    (read) => read(first.item) && samples.every(({ item, text }) => text.includes(read(item))),
  );
  return shown.length ? shown.sort((one, other) => positionOf(one) - positionOf(other)) : [textOf];
}
