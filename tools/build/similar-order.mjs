// Orders pieces of code so that those with the same runs of characters lie close together, by a model of gzip's costs.

/** Gzip looks back this many bytes. */
const WINDOW = 32_768;
const RUN_LENGTH = 6;
/** A run that is in more pieces than this is near its like in any order. */
const COMMON = 30;
/** How many neighbours move together, in each pass over the pieces. */
const PASSES = [1, 1, 4, 1, 8, 2, 1, 4, 1, 16, 3, 1, 6, 1, 32, 2, 1, 5, 1, 1];

/** What a run costs at a distance from its like, in steps of 64 bytes. Out of the window it is spelled out again. */
const COSTS = Float32Array.from({ length: WINDOW / 64 + 1 }, (_, steps) => {
  const distance = steps * 64;
  return Math.log2(distance + 30) + 15 * Math.max(0, 1 - (WINDOW - distance) / 2000);
});
const costAt = (distance) => COSTS[Math.min(distance, WINDOW) >> 6];

/** Each piece has `runs`: for each of its runs that others have too, the pieces that hold it. */
function piecesOf(texts) {
  const holders = new Map();
  const pieces = texts.map((text, index) => {
    const piece = { index, length: text.length, runs: new Set(), middle: 0 };
    for (let at = 0; at + RUN_LENGTH <= text.length; at++) {
      const run = text.slice(at, at + RUN_LENGTH);
      if (!holders.has(run)) holders.set(run, []);
      piece.runs.add(holders.get(run));
    }
    for (const list of piece.runs) list.push(piece);
    return piece;
  });
  for (const piece of pieces) piece.runs = [...piece.runs].filter(({ length }) => length > 1 && length < COMMON);
  return pieces;
}

/** Of the first `count` places among `others`, the one at which `group` costs least. */
function bestPlace(group, others, count) {
  const edges = [0];
  for (const other of others) {
    other.middle = edges.at(-1) + other.length / 2;
    edges.push(edges.at(-1) + other.length);
  }
  const half = group.reduce((sum, { length }) => sum + length, 0) / 2;
  const totals = new Float32Array(count);
  for (const holders of new Set(group.flatMap(({ runs }) => runs))) {
    const middles = holders.filter((other) => !group.includes(other)).map(({ middle }) => middle);
    middles.sort((one, other) => one - other);
    for (let place = 0, next = 0; place < count; place++) {
      const edge = edges[place];
      while (next < middles.length && middles[next] < edge) next++;
      if (next) totals[place] += costAt(edge - middles[next - 1] + half);
      if (next < middles.length) totals[place] += costAt(middles[next] - edge + half);
      if (next && next < middles.length) totals[place] -= costAt(middles[next] - middles[next - 1]);
    }
  }
  return totals.indexOf(Math.min(...totals));
}

/** Yields the indexes of `texts` in one order after another, which tend to get better. The `fixed` texts follow them. */
export function* similarOrders(texts, fixed) {
  let pieces = piecesOf([...texts, ...fixed]);
  for (const size of PASSES) {
    const movable = pieces.slice(0, texts.length);
    for (let at = 0; at < movable.length; at += size) {
      const group = movable.slice(at, at + size);
      pieces = pieces.filter((other) => !group.includes(other));
      pieces.splice(bestPlace(group, pieces, texts.length - group.length + 1), 0, ...group);
    }
    yield pieces.slice(0, texts.length).map(({ index }) => index);
  }
}
