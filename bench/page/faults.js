// Each function tells what is wrong with the rows on screen, or gives `undefined`.
import { VIEW_HEIGHT } from './shapes.js';

/** In pixels. Far down a long list the browser places boxes only to the nearest few. */
const SLACK = 4;

function lanesOf(rows) {
  const lefts = new Set(rows.map(({ left }) => Math.round(left)));
  return [...lefts].map((edge) => rows.filter(({ left }) => Math.round(left) === edge));
}

/** The rows must fill every lane of the view without holes or overlaps. At the end of masonry, lanes are ragged. */
export function coverageFault(rows, { layout, lanes: laneCount, gap, height }, { isAtEnd } = {}) {
  if (!rows.length) return 'shows no rows';
  const lanes = lanesOf(rows);
  if (lanes.length !== laneCount) return `shows ${lanes.length} lanes instead of ${laneCount}`;
  const top = layout === 'table' ? height : 0;
  for (const lane of lanes) {
    const isShort = lane.at(-1).bottom < VIEW_HEIGHT - gap - SLACK && !(isAtEnd && layout === 'masonry');
    if (isShort || lane[0].top > top + gap + SLACK) return 'leaves part of the view blank';
    if (lane.slice(1).some((row, place) => Math.abs(row.top - lane[place].bottom - gap) > SLACK))
      return 'shows rows that overlap or stand apart';
  }
}

/** Ids must count up in reading order. In masonry, a tile that has left the view may come between two that have not. */
export function orderFault(rows, { layout }) {
  const follows = (row, previous) => (layout === 'masonry' ? row.id > previous.id : row.id === previous.id + 1);
  const runs = layout === 'masonry' ? lanesOf(rows) : [rows];
  if (runs.some((run) => run.slice(1).some((row, place) => !follows(row, run[place]))))
    return 'shows rows out of order';
}

/** The first row must be the given one, give or take `tolerance` items. */
export function placeFault(rows, id, tolerance = 0) {
  // A sliver of the row before does not count.
  const first = rows.find(({ bottom }) => bottom > SLACK).id;
  if (Math.abs(first - id) > tolerance) return `shows item ${first} where item ${Math.round(id)} belongs`;
}

export function absenceFault(rows, id) {
  if (!rows.length) return `shows no rows after a jump to item ${id}`;
  if (!rows.some((row) => row.id === id)) return `stops at item ${rows.at(-1).id} on a jump to item ${id}`;
}

export function namesFault(rows, items) {
  const place = rows.findIndex(({ text }, each) => text !== items[each].name);
  if (place >= 0) return `shows ${rows[place].text} where ${items[place].name} belongs`;
}

/** The rows must be the first of all `items` by name. Checked in one pass, as sorting again would be slow. */
export function sortFault(rows, items) {
  const { compare } = new Intl.Collator(undefined, { numeric: true, sensitivity: 'base' });
  const names = rows.map(({ text }) => text);
  const isEarlier = (name) => compare(name, names.at(-1)) < 0;
  const isOrdered = names.slice(1).every((name, place) => compare(names[place], name) <= 0);
  if (!isOrdered || items.filter(({ name }) => isEarlier(name)).length !== names.filter(isEarlier).length)
    return 'does not show the first names in order';
}
