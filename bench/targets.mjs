// A target judges one figure of the element. `isMet` gives `undefined` if what it compares with was not measured.

/** How far above the smallest list's cost a larger one may be and still count as level, given the noise. */
const LEVEL_MARGIN = 0.2;

export const belowBestPeer = {
  text: 'below the best peer',
  isMet: (value, { bestPeer }) => bestPeer && value < bestPeer.value,
};

export const shareOfBestPeer = (share) => ({
  text: `${share} of the best peer`,
  isMet: (value, { bestPeer }) => bestPeer && value <= bestPeer.value * share,
});

export const halfOfBestPeer = { ...shareOfBestPeer(0.5), text: 'half the best peer' };

export const atMost = (limit, unit) => ({ text: `at most ${limit} ${unit}`, isMet: (value) => value <= limit });

export const timesThatOf = (factor, workloadName, description) => ({
  text: `at most ${factor} times ${description}`,
  isMet(value, { valueIn }) {
    const baseline = valueIn(workloadName);
    return baseline && value <= baseline * factor;
  },
});

export const levelWith = (workloadName, description) => ({
  text: `within ${LEVEL_MARGIN * 100}% of ${description}`,
  isMet(value, { valueIn }) {
    const baseline = valueIn(workloadName);
    return baseline && value <= baseline * (1 + LEVEL_MARGIN);
  },
});
