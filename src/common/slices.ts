/** Work that yields wherever the page may have a turn. The same code serves callers that cannot wait, by `runAtOnce`. */
export type Sliced<Result> = Generator<undefined, Result>;

/** The turns of a loop over numbers that take well under a millisecond. */
const STRETCH_LENGTH = 16_384;
/** The same for a loop that reads items or calls a user's function. */
export const SHORT_STRETCH = 128;

/** Has `visit` go through `count` things, a stretch at a time. Its loop is faster than one in a generator would be. */
export function* inStretches(
  count: number,
  visit: (from: number, to: number) => void,
  length = STRETCH_LENGTH,
): Sliced<void> {
  for (let from = 0; from < count; from += length) {
    if (from) yield;
    visit(from, Math.min(count, from + length));
  }
}

/** For work that has nothing to wait for. */
export function runAtOnce<Result>(work: Generator<unknown, Result>): Result {
  for (;;) {
    const { done, value } = work.next();
    if (done) return value;
  }
}

/** Lets the page draw and answer. A timer would wait a whole second in a background tab. */
export async function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  await new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(0);
  });
  port1.close();
}
