export { nextTask, runAtOnce } from '../common/slices.js';

/** What work yields when it cannot go on before more of the file has come. */
export const MORE_BYTES = 'more bytes';

/** Work that yields: nothing where the page may have a turn, or else what it has to wait for. */
export type Sliced<Result> = Generator<undefined | typeof MORE_BYTES | Promise<void>, Result>;

/** The bytes or characters that are read between two chances of a turn, which take a few milliseconds. */
export const SLICE_LENGTH = 128 * 1024;
