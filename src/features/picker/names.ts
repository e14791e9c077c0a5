import type { FeatureContext } from '../../builder/context.js';
import { isNode } from '../../core/render/fill.js';
import { spokenTextOf } from '../../core/render/spoken-text.js';
import { textOf } from '../../values/item-text.js';
import { textReaderOf } from '../../values/search-text.js';

/** Returns what reads the text that a picked item leaves in the field: the first line of `item-text`, or else its name. */
export function nameReaderOf<T>({ points }: FeatureContext<T>): (item: T) => string {
  const { text } = points.rows.item;
  const read = text && textReaderOf(text);
  if (read) return (item) => (read(item).split('\n', 1)[0] as string).trim();
  return (item) => (isNode(item) ? spokenTextOf(item).replace(/\s+/g, ' ') : textOf(item)).trim();
}
