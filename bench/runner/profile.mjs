import { formatNumber, markdownTable } from './format.mjs';
import { takeSample } from './sample.mjs';
import { selfTimeRecorder } from './self-times.mjs';
import { traceRecorder } from './trace.mjs';

const FUNCTIONS_SHOWN = 30;

/** Where one subject's time goes in one workload, as Markdown. Each recorder slows the page, so each has its own. */
export async function profile(stage, measured, subject) {
  const workload = { ...measured, unit: measured.frames ? measured.unit : 'ms' };
  const { unit, frames = 1 } = workload;
  const heading = `## ${workload.name}, ${subject}`;

  const trace = traceRecorder();
  const selfTimes = selfTimeRecorder(stage.files.get(`/${subject}.js`));
  let plain, traced;
  try {
    plain = await takeSample(stage, workload, subject);
    traced = await takeSample(stage, workload, subject, trace);
    await takeSample(stage, workload, subject, selfTimes);
  } catch (error) {
    return `${heading}\n\nCannot: ${error.message}\n`;
  }

  const phases = Object.entries(trace.result.times).map(([phase, time]) => [phase, time / frames]);
  const rest = phases.reduce((left, [, time]) => left - time, traced.value);
  const split = [...phases, ['the rest', rest], ['total, while tracing', traced.value]];
  const forced = formatNumber(trace.result.forcedLayouts / frames);
  const functions = selfTimes.result
    .slice(0, FUNCTIONS_SHOWN)
    .map(({ name, module, milliseconds }) => [(milliseconds / frames).toFixed(3), name, module]);

  return [
    heading,
    `${formatNumber(plain.value)} ${unit}. ${workload.frames ? 'Each frame' : 'In all'}: ` +
      `${formatNumber(plain.layouts)} layouts (${forced} forced by script), ` +
      `${formatNumber(plain.styles)} style recalculations.`,
    markdownTable([['Phase', unit], ...split.map(([phase, time]) => [phase, formatNumber(time)])]),
    'Self time is sampled on the wall clock. "(program)" is the browser\'s own work, such as layout and paint.',
    `${markdownTable([[unit, 'Function', 'Module'], ...functions])}\n`,
  ].join('\n\n');
}
