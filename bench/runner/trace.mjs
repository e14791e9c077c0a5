// The split comes from a trace, because the `ScriptDuration` counter leaves out microtasks, in which Lit renders.

const PHASES = {
  script: /^(FunctionCall|RunMicrotasks|EventDispatch|FireAnimationFrame|TimerFire|ParseHTML|v8\.\w+)$/,
  style: /^UpdateLayoutTree$/,
  layout: /^Layout$/,
  paint: /^(PrePaint|Paint|Layerize|Commit)$/,
  'garbage collection': /^(MinorGC|MajorGC)$/,
};
const PHASE_NAMES = Object.keys(PHASES);

/** Milliseconds of CPU in each phase, without the phases nested in it, and how many layouts script forced. */
function splitByPhase(events) {
  const main = events.find(({ name }) => name === 'FireAnimationFrame');
  const spans = events
    .filter(({ ph: type, pid, tid }) => type === 'X' && pid === main.pid && tid === main.tid)
    .map(({ name, ts: start, dur: length, tdur: cpu = 0 }) => ({
      phase: PHASE_NAMES.find((phase) => PHASES[phase].test(name)),
      start,
      end: start + length,
      milliseconds: cpu / 1000,
    }))
    .filter(({ phase }) => phase)
    .sort((one, other) => one.start - other.start || other.end - one.end);

  const times = Object.fromEntries(PHASE_NAMES.map((phase) => [phase, 0]));
  const open = [];
  let forcedLayouts = 0;
  for (const span of spans) {
    while (open.length && open.at(-1).end <= span.start) open.pop();
    times[span.phase] += span.milliseconds;
    if (open.length) times[open.at(-1).phase] -= span.milliseconds;
    if (span.phase === 'layout' && open.some(({ phase }) => phase === 'script')) forcedLayouts++;
    open.push(span);
  }
  return { times, forcedLayouts };
}

/** A recorder for `takeSample` that leaves `{ times, forcedLayouts }` in its `result`. */
export const traceRecorder = () => ({
  start: (page) =>
    page.tracing.start({
      categories: ['-*', 'devtools.timeline', 'disabled-by-default-devtools.timeline', 'v8.execute'],
    }),
  async stop(page) {
    this.result = splitByPhase(JSON.parse(new TextDecoder().decode(await page.tracing.stop())).traceEvents);
  },
});
