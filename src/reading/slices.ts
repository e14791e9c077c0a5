/** What work yields when it cannot go on before more of the file has come. */
export const MORE_BYTES = 'more bytes';

/** Work that yields: nothing where the page may have a turn, or else what it has to wait for. */
export type Sliced<Result> = Generator<undefined | typeof MORE_BYTES | Promise<void>, Result>;

/** The bytes or characters that are read between two chances of a turn, which take a few milliseconds. */
export const SLICE_LENGTH = 128 * 1024;

/** For work that has nothing to wait for. */
export function runAtOnce<Result>(work: Sliced<Result>): Result {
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
