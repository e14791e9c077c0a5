import { deflateRawSync } from 'node:zlib';
import MagicString, { Bundle } from 'magic-string';
import { remembered } from './remembered.mjs';
import { similarOrders } from './similar-order.mjs';
import { partsOf, unitsOf } from './units.mjs';

const STRETCH_TRIES = 400;

/** Tries moves of units and swaps of methods, the same ones each time, and keeps those that `sizeOf` likes. */
function improve(units, mostTries, sizeOf) {
  let seed = 1;
  const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
  let order = units;
  let least = sizeOf(order);
  const methodCount = (unit) => unit.spans.filter(({ isMethod }) => isMethod).length;
  const choices = units.reduce((sum, unit) => sum + methodCount(unit) ** 2, units.length ** 2);
  for (let tries = Math.min(mostTries, choices); tries--;) {
    const other = [...order];
    const place = below(other.length);
    const { spans } = other[place];
    const methods = [...spans.keys()].filter((index) => spans[index].isMethod);
    if (methods.length > 1 && below(4)) {
      const [one, another] = [methods[below(methods.length)], methods[below(methods.length)]];
      other[place] = { ...other[place], spans: spans.with(one, spans[another]).with(another, spans[one]) };
    } else {
      const moved = other.splice(place, 1 + below(3));
      other.splice(below(other.length + 1), 0, ...moved);
    }
    const size = sizeOf(other);
    if (size <= least) [order, least] = [other, size];
  }
  return order;
}

/** Puts similar declarations together, and then improves the whole and each stretch of it. */
function search(code, statements, mostTries, stretches, following) {
  const textOf = (units) =>
    partsOf(units)
      .map((part) => (typeof part === 'string' ? part : code.slice(part.start, part.end)))
      .join('');
  const textsOf = (some) => some.map((unit) => textOf([unit]));
  const units = unitsOf(statements);
  const movable = units.filter(({ isMovable }) => isMovable);
  const rest = units.filter(({ isMovable }) => !isMovable);
  const ending = textOf(rest) + following;
  const sizeOfAll = (all) => deflateRawSync(textOf(all) + ending, { level: 9 }).length;
  const orders = [...similarOrders(textsOf(movable), [...textsOf(rest), following])].map((indexes) =>
    indexes.map((index) => movable[index]),
  );
  const sizes = orders.map(sizeOfAll);
  const order = improve(orders[sizes.indexOf(Math.min(...sizes))], mostTries, sizeOfAll);
  for (const [round, length] of stretches.entries())
    for (let start = ((round % 2) * length) / 4; start < order.length - length / 2; start += length / 2) {
      const dictionary = Buffer.from(textOf(order.slice(0, start)).slice(-32_768) || ' ');
      const after = (textOf(order.slice(start + length)) + ending).slice(0, 2000);
      const sizeOf = (some) => deflateRawSync(textOf(some) + after, { level: 9, dictionary }).length;
      order.splice(start, length, ...improve(order.slice(start, start + length), STRETCH_TRIES, sizeOf));
    }
  return partsOf([...order, ...rest]);
}

/**
 * A Rollup plugin, for after the minifier. Gzip looks back only 32 KB, so it pays to have similar code close together.
 *
 * @param stretches For each round, how many neighbours are tried among themselves, which needs only their text compressed.
 * @param followersOf Gives, for a chunk and all chunks, the files that come after it in a user's build.
 */
export function gzipOrder(mostTries, { stretches = [16, 16], followersOf = () => [] } = {}) {
  /** By file name. Chunks are rendered side by side. */
  const codes = new Map();
  const codeOf = (fileName) => {
    if (!codes.has(fileName)) {
      const entry = {};
      entry.promise = new Promise((resolve) => (entry.resolve = resolve));
      codes.set(fileName, entry);
    }
    return codes.get(fileName);
  };
  return {
    name: 'gzip-order',
    async renderChunk(code, { fileName }, _, { chunks }) {
      codeOf(fileName).resolve(code);
      const followers = await Promise.all(followersOf(fileName, chunks).map((name) => codeOf(name).promise));
      const following = followers.join('');
      const parts = await remembered([code, mostTries, stretches, following], () =>
        search(code, this.parse(code).body, mostTries, stretches, following),
      );
      const bundle = new Bundle({ separator: '' });
      const source = new MagicString(code, { filename: fileName });
      for (const part of parts)
        if (typeof part === 'string') bundle.append(part);
        else bundle.addSource(source.snip(part.start, part.end));
      const notices = new Set(code.match(/\/\*\*\s+\* @license.*?\*\//gs));
      for (const notice of notices) if (!bundle.toString().includes(notice)) bundle.prepend(notice);
      return { code: bundle.toString(), map: bundle.generateMap({ hires: 'boundary' }) };
    },
  };
}
