import fc from 'fast-check';

/** Seeded and quick, unless FUZZ_SECONDS asks for a long run from new seeds. */
export function holdsForAll(title, runs, property, seed = 20_261) {
  const fuzzTime = Number(document.body.dataset.fuzzSeconds) * 1000;
  const options = { numRuns: runs, endOnFailure: true, includeErrorInReport: true };
  it(title, async () => {
    if (!fuzzTime) return fc.assert(property, { ...options, seed });
    // fast-check's own time limit would leave a run going on into the next test.
    for (const end = Date.now() + fuzzTime; Date.now() < end;) await fc.assert(property, options);
  }).timeout(fuzzTime + 180_000);
}
