/** Milliseconds before each further try of a page that failed. */
const RETRY_DELAYS = [250, 1000, 4000];

/** The milliseconds to wait after an error, or nothing where no further try is to be made. */
export function pauseAfter(error: unknown, earlierFailures: number): number | undefined {
  const delay = RETRY_DELAYS[earlierFailures];
  const asked = Number((error as { retryAfter?: number } | undefined)?.retryAfter) || 0;
  // A timer fires at once for a delay beyond 32 bits.
  return delay === undefined || asked >= 2 ** 31 ? undefined : Math.max(delay, asked);
}

/** Tries as often as a page is tried, and reports the first failure. Gives nothing if all fail, or after an abort. */
export async function withRetries<Result>(
  attempt: () => Promise<Result>,
  signal: AbortSignal,
  report: (error: unknown) => void,
): Promise<Result | undefined> {
  const aborted = new Promise<undefined>((resolve) => signal.addEventListener('abort', () => resolve(undefined)));
  for (let failures = 0; !signal.aborted; failures++) {
    try {
      // An adapter may take no notice of the signal.
      const result = await Promise.race([attempt(), aborted]);
      return signal.aborted ? undefined : result;
    } catch (error) {
      if (signal.aborted) break;
      if (!failures) report(error);
      const milliseconds = pauseAfter(error, failures);
      if (milliseconds === undefined || signal.aborted) break;
      let timer: ReturnType<typeof setTimeout> | undefined;
      await Promise.race([new Promise((resolve) => (timer = setTimeout(resolve, milliseconds))), aborted]);
      clearTimeout(timer);
    }
  }
  return undefined;
}
