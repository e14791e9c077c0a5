// Moves declarations and methods about, and keeps each move that gzip likes.
import { deflateRawSync } from 'node:zlib';
import { partsOf } from './units.mjs';

/** Gzip looks back this many bytes. */
const WINDOW = 32_768;
/** A unit is tried beside another that has one of its runs of this many characters. */
const RUN_LENGTH = 9;
/** A stretch is judged with this many of the characters after it. */
const SEQUEL_LENGTH = 3000;
const STRETCH_LENGTHS = [6, 12, 24, 48];
const STRETCH_TRIES = 100;
const WHOLE_TRIES = 8;

const below = (limit) => Math.floor(Math.random() * limit);
const pick = (list) => list[below(list.length)];

function withMethodMoved(unit) {
  const methods = unit.spans.filter(({ isMethod }) => isMethod);
  const moved = methods.splice(below(methods.length), 1 + below(2));
  methods.splice(below(methods.length + 1), 0, ...moved);
  return { ...unit, spans: unit.spans.map((span) => (span.isMethod ? methods.shift() : span)) };
}

/** The units after one random move. Each stays among those of its own `file`; one with none stays where it is. */
function withOneMove(units, textOf) {
  const { unit, place } = pick(
    units.flatMap((unit, place) => (unit.file ? unit.spans.map(() => ({ unit, place })) : [])),
  );
  if (unit.spans.length > 4 && below(6)) return units.with(place, withMethodMoved(unit));
  const isFellow = ({ file }) => file === unit.file;
  const moved = units.slice(place, place + pick([1, 1, 1, 2, 3, 6])).filter(isFellow);
  const others = units.toSpliced(place, moved.length);
  const text = textOf([unit]);
  const run = text.substr(below(Math.max(1, text.length - RUN_LENGTH)), RUN_LENGTH);
  const fellows = others.filter(isFellow);
  const neighbour = pick(fellows.filter((other) => textOf([other]).includes(run))) ?? pick(fellows);
  return neighbour ? others.toSpliced(others.indexOf(neighbour) + below(2), 0, ...moved) : units;
}

/** Returns the best order of `units` that it finds in `seconds`, and by how many bytes that is smaller. */
export function search(code, units, seconds) {
  const textOf = (some) =>
    partsOf(some)
      .map((part) => (typeof part === 'string' ? part : code.slice(part.start, part.end)))
      .join('');
  const gzipped = (some) => deflateRawSync(textOf(some), { level: 9 }).length;
  const sizeOfAll = (all) => gzipped(all) + gzipped(all.filter(({ isCore }) => isCore));
  const improve = (given, tries, sizeOf) => {
    let [order, least] = [given, sizeOf(given)];
    while (tries--) {
      const other = withOneMove(order, textOf);
      const size = sizeOf(other);
      if (size <= least) [order, least] = [other, size];
    }
    return order;
  };

  let order = units;
  const end = performance.now() + seconds * 1000;
  while (performance.now() < end && units.some(({ file }) => file)) {
    order = improve(order, WHOLE_TRIES, sizeOfAll);
    // Near moves are judged far faster, by their own text alone.
    const length = pick(STRETCH_LENGTHS);
    const start = Math.max(0, order.indexOf(pick(order.filter(({ file }) => file))) - below(length));
    const dictionary = Buffer.from(textOf(order.slice(0, start)).slice(-WINDOW) || ' ');
    const sequel = textOf(order.slice(start + length)).slice(0, SEQUEL_LENGTH);
    const sizeOf = (some) => deflateRawSync(textOf(some) + sequel, { level: 9, dictionary }).length;
    const other = order.toSpliced(start, length, ...improve(order.slice(start, start + length), STRETCH_TRIES, sizeOf));
    if (sizeOfAll(other) <= sizeOfAll(order)) order = other;
  }
  return { order, saved: sizeOfAll(units) - sizeOfAll(order) };
}
