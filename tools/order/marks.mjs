// An order is stored as a mark for each declaration and method, which outlasts a minifier's names and most edits.
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';

const PATH = 'tools/order/order.json';
/** A mark is a hash of the start of some code, and one of all of it. Each is this long. */
const HALF = 3;
const START_LENGTH = 40;

const hashOf = (text) => createHash('sha256').update(text).digest('base64url').slice(0, HALF);

function lastingOf(code) {
  // Short names change from build to build, a bundler puts numbers in the place of some, and a function has two forms.
  const stripped = code.replace(
    /\b(\d\w*|\w\w?|function|return|const|let|new|void|Math\.(abs|max|min))\b|[-$./;(){}=> "'`]/g,
    '',
  );
  // Of a constant number, that leaves nothing.
  return stripped || code.replace(/^[^=]*/, '');
}

/** The spans that stand for a unit: its methods, or else the whole. */
export function markedSpansOf({ spans }) {
  const methods = spans.filter(({ isMethod }) => isMethod);
  return methods.length ? methods : spans;
}

export const marksOf = (code, units) =>
  units.flatMap((unit) => {
    const texts = markedSpansOf(unit).map(({ start, end }) => lastingOf(code.slice(start, end)));
    // Many classes have the same short methods, which the longest one of each tells apart.
    const [longest] = texts.toSorted((one, other) => other.length - one.length || (one < other ? -1 : 1));
    return texts.map((text) => hashOf(text.slice(0, START_LENGTH)) + hashOf(text + longest.slice(0, START_LENGTH)));
  });

/** The place of each of `marks` among the `stored` ones, or `undefined`. Code that was edited goes by its start. */
export function ranksOf(marks, stored) {
  const free = [...stored];
  const take = (wanted) => {
    const rank = free.findIndex((mark) => mark?.startsWith(wanted));
    delete free[rank];
    return rank < 0 ? undefined : rank;
  };
  return marks.map(take).map((rank, place) => rank ?? take(marks[place].slice(0, HALF)));
}

/** A file's name in the stored order: its path in dist/, without the version. */
export const keyOf = (path) => path.replace(/^dist\/|(-[\da-f]{8})?\.js$/g, '');

const readAll = () => JSON.parse(readFileSync(PATH, 'utf8'));

export const readMarks = (key) => readAll()[key]?.split(' ') ?? [];

export function writeMarks(key, marks) {
  const entries = Object.entries({ ...readAll(), [key]: marks.join(' ') }).sort();
  writeFileSync(PATH, `${JSON.stringify(Object.fromEntries(entries), null, 2)}\n`);
}
