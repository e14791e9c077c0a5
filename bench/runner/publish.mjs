import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { drawChart } from './chart.mjs';
import { inProject } from './paths.mjs';

const PAGE = 'docs/performance.md';
const CHART = 'docs/images/performance.svg';
const START = '<!-- results -->';
const END = '<!-- /results -->';

/** The page's text up to and from the place of the results, markers included. Throws if there is no such place. */
export function readPage() {
  const text = existsSync(inProject(PAGE)) ? readFileSync(inProject(PAGE), 'utf8') : '';
  const start = text.indexOf(START);
  const end = text.indexOf(END, start);
  if (start < 0 || end < 0) throw new Error(`--write needs ${PAGE} with the markers ${START} and ${END}.`);
  return { before: text.slice(0, start + START.length), after: text.slice(end) };
}

export async function publish(markdown, results) {
  const { before, after } = readPage();
  const filepath = inProject(PAGE);
  const style = { ...(await resolveConfig(filepath)), filepath };
  writeFileSync(filepath, await format([before, markdown, after].join('\n\n'), style));

  mkdirSync(dirname(inProject(CHART)), { recursive: true });
  writeFileSync(inProject(CHART), drawChart(results));
  console.error(`Wrote ${PAGE} and ${CHART}.`);
}
