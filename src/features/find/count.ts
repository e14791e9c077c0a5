import { loadedIndexesOf } from '../../core/data/source.js';
import type { ReadList } from '../text/row-texts.js';
import { Phrase } from './phrase.js';
import { FindTexts } from './texts.js';

/** What `find` returns. It comes with the element, whose first call of that cannot wait for the rest of the code. */
export function countMatches<T>(list: ReadList<T>, text: string): number {
  const { model, points } = list;
  const phrase = Phrase.of(text);
  if (!phrase) return 0;
  const texts = new FindTexts(list);
  const nodes = points.view.hierarchy?.walk();
  if (nodes) return nodes.reduce((sum, node) => sum + texts.count(phrase, node, model.source.indexAt?.(node) ?? -1), 0);
  return loadedIndexesOf(model.source).reduce(
    (sum, index) => sum + texts.count(phrase, model.sourceIndexAt(index), index),
    0,
  );
}
