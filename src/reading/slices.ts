/** Work that yields wherever the page may have a turn. */
export type Sliced<Result> = Generator<undefined, Result>;

/** The characters that are read between two turns, which take a few milliseconds. */
export const SLICE_LENGTH = 500_000;

export function runAtOnce<Result>(work: Sliced<Result>): Result {
  for (;;) {
    const { done, value } = work.next();
    if (done) return value;
  }
}

export async function runInSlices<Result>(work: Sliced<Result>, isWanted: () => boolean): Promise<Result> {
  while (isWanted()) {
    const { done, value } = work.next();
    if (done) return value;
    // A timer would wait a whole second in a background tab.
    const { port1, port2 } = new MessageChannel();
    await new Promise((resolve) => {
      port1.onmessage = resolve;
      port2.postMessage(0);
    });
    port1.close();
  }
  throw new Error('it is no longer wanted');
}
