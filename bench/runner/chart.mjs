import { bestPeerOf, entriesOf } from './compare.mjs';
import { escapeMarkup, formatNumber } from './format.mjs';

// An image cannot know the page's background, so each colour has a contrast of about 4:1 on white and on near black.
const TEXT_COLOUR = '#737c87';
const BAR_COLOURS = { element: '#2f7de1', builder: '#1b9183', peer: '#c9691c', floor: TEXT_COLOUR };

// In pixels.
const PANEL_WIDTH = 410;
const PANEL_HEIGHT = 139;
const LABEL_WIDTH = 160;
const BAR_WIDTH = 180;
const LINE_HEIGHT = 17;
const PANELS_ACROSS = 2;

function drawBar({ label, kind, value, failure }, place, largest) {
  const baseline = (place + 2) * LINE_HEIGHT;
  const width = failure ? 0 : Math.max(1, Math.round((value / largest) * BAR_WIDTH));
  const name = escapeMarkup(kind === 'peer' ? `Best peer: ${label}` : label);
  return [
    `<text x="${LABEL_WIDTH - 8}" y="${baseline}" text-anchor="end">${name}</text>`,
    `<rect x="${LABEL_WIDTH}" y="${baseline - 10}" width="${width}" height="12" fill="${BAR_COLOURS[kind]}"/>`,
    `<text x="${LABEL_WIDTH + width + 6}" y="${baseline}">${failure ? 'cannot' : formatNumber(value)}</text>`,
  ].join('');
}

/** Each panel has its own scale, from zero. */
function drawPanel(result, place) {
  const bars = [
    ...entriesOf(result, 'element'),
    ...entriesOf(result, 'builder'),
    bestPeerOf(result),
    ...entriesOf(result, 'floor'),
  ].filter(Boolean);
  const largest = Math.max(...bars.map(({ value = 0 }) => value));
  const left = (place % PANELS_ACROSS) * PANEL_WIDTH;
  const top = Math.floor(place / PANELS_ACROSS) * PANEL_HEIGHT;
  const { title, unit } = result.workload;
  return [
    `<g transform="translate(${left} ${top})">`,
    `<text y="14" font-size="13"><tspan font-weight="bold">${escapeMarkup(title)}</tspan> (${unit})</text>`,
    ...bars.map((bar, barPlace) => drawBar(bar, barPlace, largest)),
    '</g>',
  ].join('\n');
}

/** An SVG with a small bar chart for each workload that has peers. */
export function drawChart(results) {
  const panels = results.filter(({ workload }) => !workload.isOwn).map(drawPanel);
  const width = PANELS_ACROSS * PANEL_WIDTH;
  const height = Math.ceil(panels.length / PANELS_ACROSS) * PANEL_HEIGHT;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="system-ui, sans-serif" font-size="12" fill="${TEXT_COLOUR}">
<title>v-list, the best peer and the floor in each workload. Shorter bars are better.</title>
${panels.join('\n')}
</svg>
`;
}
