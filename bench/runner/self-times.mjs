const SAMPLING_MICROSECONDS = 100;

/** The module that a line of an unminified bundle came from. The bundler heads each with a comment. */
function moduleAt(lines, lineNumber) {
  const heading = lines.findLast((line, place) => place <= lineNumber && /^\/\/ \S+\.[cm]?[jt]s$/.test(line));
  return heading?.replace(/^\/\/ (.*node_modules\/)?/, '') ?? '';
}

function bySelfTime({ nodes, samples, timeDeltas }, bundle) {
  const lines = bundle.split('\n');
  const functions = new Map();
  const functionOfNode = new Map();
  for (const { id, callFrame } of nodes) {
    const { functionName, url, lineNumber, columnNumber } = callFrame;
    const key = [functionName, url, lineNumber, columnNumber].join();
    if (!functions.has(key)) {
      const isBundled = url.endsWith('.js') && lineNumber >= 0;
      functions.set(key, {
        name: functionName || (isBundled ? lines[lineNumber].trim().slice(0, 50) : '(anonymous)'),
        module: isBundled ? moduleAt(lines, lineNumber) : '',
        milliseconds: 0,
      });
    }
    functionOfNode.set(id, functions.get(key));
  }
  samples.forEach((id, place) => (functionOfNode.get(id).milliseconds += (timeDeltas[place + 1] ?? 0) / 1000));
  return [...functions.values()]
    .filter(({ name, milliseconds }) => milliseconds > 0 && name !== '(idle)')
    .sort((one, other) => other.milliseconds - one.milliseconds);
}

/** A recorder for `takeSample` whose `result` lists the functions of a CPU profile, most self time first. */
export const selfTimeRecorder = (bundle) => ({
  async start(_, session) {
    await session.send('Profiler.enable');
    await session.send('Profiler.setSamplingInterval', { interval: SAMPLING_MICROSECONDS });
    await session.send('Profiler.start');
  },
  async stop(_, session) {
    this.result = bySelfTime((await session.send('Profiler.stop')).profile, bundle);
  },
});
