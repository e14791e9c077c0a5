import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { drawChart } from './chart.mjs';
import { inProject } from './paths.mjs';

const PAGE = 'docs/performance.md';
const CHART = 'docs/images/performance.svg';

/** The parts of the page that hold figures, each between markers of its name. */
export const PARTS = [
  { name: 'results', hasChart: true },
  { name: 'large data' },
  { name: 'chats' },
  { name: 'wide tables' },
  { name: 'motion' },
  { name: 'find' },
  { name: 'print' },
  { name: 'dragging' },
  { name: 'trees' },
  { name: 'cold load' },
];

export const partOf = ({ part, isCold }) => part ?? (isCold ? 'cold load' : 'results');

/** The page's text up to and from a part, markers included. Throws if there is no such part. */
export function readPage({ name }) {
  const [opening, closing] = [`<!-- ${name} -->`, `<!-- /${name} -->`];
  const text = existsSync(inProject(PAGE)) ? readFileSync(inProject(PAGE), 'utf8') : '';
  const start = text.indexOf(opening);
  const end = text.indexOf(closing, start);
  if (start < 0 || end < 0) throw new Error(`--write needs ${PAGE} with the markers ${opening} and ${closing}.`);
  return { before: text.slice(0, start + opening.length), after: text.slice(end) };
}

export async function publish(part, markdown, results) {
  const { before, after } = readPage(part);
  const filepath = inProject(PAGE);
  const style = { ...(await resolveConfig(filepath)), filepath };
  writeFileSync(filepath, await format([before, markdown, after].join('\n\n'), style));
  console.error(`Wrote the ${part.name} to ${PAGE}.`);
  if (!part.hasChart) return;

  mkdirSync(dirname(inProject(CHART)), { recursive: true });
  writeFileSync(inProject(CHART), drawChart(results));
  console.error(`Wrote ${CHART}.`);
}
