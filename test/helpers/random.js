import fc from 'fast-check';

/** Seeded and quick, unless FUZZ_SECONDS asks for a long run from a new seed. */
export function holdsForAll(title, runs, property, seed = 20_261) {
  const fuzzSeconds = Number(document.body.dataset.fuzzSeconds);
  const long = { numRuns: Infinity, interruptAfterTimeLimit: fuzzSeconds * 1000, endOnFailure: true };
  const options = fuzzSeconds ? long : { numRuns: runs, seed, endOnFailure: true };
  it(title, () => fc.assert(property, { ...options, includeErrorInReport: true })).timeout((fuzzSeconds + 180) * 1000);
}
