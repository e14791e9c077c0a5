import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';

/** In milliseconds. The pause outlasts the wait for the first rows of a file, and the keys and clicks that follow. */
const LONGEST_DELAY = 200;
const PAUSE = 3000;
/** Bytes that come before the pause. A shorter file comes in one piece on any line. */
const FIRST_PIECE = 16_000;

const isOfTheRunner = (path) => /^\/(src|test|node_modules|__web-|wtr)/.test(path) || path === '/';

export const delayAtRandom = () => sleep(Math.random() * LONGEST_DELAY);

async function* inTwoPieces(bytes) {
  yield bytes.subarray(0, FIRST_PIECE);
  await sleep(PAUSE);
  yield bytes.subarray(FIRST_PIECE);
}

/**
 * Answers late and in any order, and pauses in the middle of each file of data, as a loaded machine does now and then.
 * A test that fails only behind this does not wait for all that it relies on.
 */
export async function slowLine(context, next) {
  // Taken first, since the demo's data is served by turning its path into one under node_modules.
  const { path } = context;
  await next();
  if (context.method !== 'GET' || context.status !== 200 || isOfTheRunner(path)) return;
  await delayAtRandom();
  const { body, length } = context;
  if (!/\.(json|jsonl|csv|tsv|txt|log)$/.test(path) || !(length > FIRST_PIECE)) return;
  const text = Array.isArray(body) ? JSON.stringify(body) : body;
  const bytes = body instanceof Readable ? Buffer.concat(await body.toArray()) : Buffer.from(text);
  context.body = Readable.from(inTwoPieces(bytes));
  context.length = length;
}
