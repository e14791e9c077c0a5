import MagicString, { Bundle } from 'magic-string';
import { keyOf, markedSpansOf, marksOf, ranksOf, readMarks } from '../order/marks.mjs';
import { partsOf, unitsOf } from '../order/units.mjs';

/** Code that has no mark yet follows what it follows in the source. */
function inStoredOrder(code, units, stored) {
  const ranks = ranksOf(marksOf(code, units), stored);
  const rankOf = new Map(units.flatMap(markedSpansOf).map((span, place) => [span, ranks[place]]));
  let last = stored.length;
  const ranked = units.map((unit) => {
    const marked = markedSpansOf(unit);
    const known = marked.flatMap((span) => rankOf.get(span) ?? []).sort((one, other) => one - other);
    // The middle one, since a short method may have taken the mark of its twin in another class.
    last = known[known.length >> 1] ?? last;
    const methods = marked.toSorted((one, other) => (rankOf.get(one) ?? last) - (rankOf.get(other) ?? last));
    return { ...unit, rank: last, spans: unit.spans.map((span) => (span.isMethod ? methods.shift() : span)) };
  });
  return ranked.sort((one, other) => one.rank - other.rank);
}

/**
 * A Rollup plugin, for after the minifier. Gzip looks back only 32 KB, so it pays to have similar code close together.
 * Any order of these declarations runs the same; `npm run order` searches for a better one.
 *
 * @param folder Where the files go.
 */
export const storedOrder = (folder) => ({
  name: 'stored-order',
  renderChunk(code, { fileName }) {
    const units = unitsOf(this.parse(code).body);
    const movable = units.filter(({ isMovable }) => isMovable);
    const rest = units.filter(({ isMovable }) => !isMovable);
    const bundle = new Bundle({ separator: '' });
    const source = new MagicString(code, { filename: fileName });
    for (const part of partsOf([...inStoredOrder(code, movable, readMarks(keyOf(`${folder}/${fileName}`))), ...rest]))
      if (typeof part === 'string') bundle.append(part);
      else bundle.addSource(source.snip(part.start, part.end));
    const notices = new Set(code.match(/\/\*\*\s+\* @license.*?\*\//gs));
    for (const notice of notices) if (!bundle.toString().includes(notice)) bundle.prepend(notice);
    return { code: bundle.toString(), map: bundle.generateMap({ hires: 'boundary' }) };
  },
});
