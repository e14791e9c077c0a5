// Actions that take their own readings, by the clock. See actions.js for what an action gives.
import { makeItems } from './data.js';
import { afterPaint } from './frames.js';
import { markupRow } from './rows/markup.js';

export const KEYSTROKES = ['s', 'sa', 'san', 'sant'];
const REPEATS = 9;
const BATCH = 5000;

/** Runs `work`, and gives the time that it took and the longest for which the page could not answer a timer meanwhile. */
export async function watch(work) {
  const start = performance.now();
  let last = start;
  let freeze = 0;
  const beat = () => {
    freeze = Math.max(freeze, performance.now() - last);
    last = performance.now();
  };
  const timer = setInterval(beat, 4);
  await work();
  beat();
  clearInterval(timer);
  return { freeze, time: last - start };
}

/**
 * Runs `step` for each frame, and gives the 95th centile and the mean of the time from the frame's scroll event to the
 * end of its paint.
 */
export async function timeFrames(scroller, frames, step) {
  const times = [];
  let start;
  const onScroll = () => (start ??= performance.now());
  // A capturing listener runs before the subject's own.
  scroller.addEventListener('scroll', onScroll, { capture: true, passive: true });
  for (let frame = 0; frame < frames; frame++) {
    start = undefined;
    await step();
    if (start !== undefined) times.push(performance.now() - start);
  }
  scroller.removeEventListener('scroll', onScroll, { capture: true });
  if (times.length < frames * 0.9) throw new Error('does not scroll in every frame');
  times.sort((one, other) => one - other);
  return { slow: times[Math.floor(times.length * 0.95)], mean: times.reduce((sum, time) => sum + time) / times.length };
}

const withNewScore = (item, turn) => ({ ...item, score: turn * 99_991 });
const pick = (items, turn) => items.findIndex(({ name }, index) => index > turn * 1000 && name.includes('1'));

/** Each prepares one turn of an edit of the element, and gives the edit and the number of items that it adds. */
const EDITS = {
  updateOne({ allItems }, _, turn) {
    const item = allItems[pick(allItems, turn)];
    return [(element) => element.updateItemById(item.id, withNewScore(item, turn)), 0];
  },
  newArray({ allItems }, _, turn) {
    const index = pick(allItems, turn);
    const items = allItems.with(index, withNewScore(allItems[index], turn));
    return [(element) => (element.items = items), 0];
  },
  appendOne(_, { shape, count }, turn) {
    const items = makeItems(shape, count + turn, 1);
    return [(element) => element.appendItems(items), 1];
  },
  appendBatch(_, { shape, count }, turn) {
    const items = makeItems(shape, count + turn * BATCH, BATCH);
    return [(element) => element.appendItems(items), BATCH];
  },
  appendChild(_, { shape, row, count }, turn) {
    const child = document.createRange().createContextualFragment(markupRow(row)(makeItems(shape, count + turn, 1)[0]));
    return [(element) => element.append(child), 1];
  },
};

/** Makes the scene's edit several times, and gives the median time until the element has taken it in. */
export async function repeatEdit(element, scene) {
  const times = [];
  let expected = scene.count;
  for (let turn = 0; turn < REPEATS; turn++) {
    const [edit, added] = EDITS[scene.edit](element, scene, turn);
    const start = performance.now();
    edit(element);
    // A change of the children is heard in a microtask.
    await null;
    await element.updateComplete;
    times.push(performance.now() - start);
    expected += added;
    await afterPaint();
  }
  if (element.allItems.length !== expected) throw new Error(`has ${element.allItems.length} items`);
  return { time: times.sort((one, other) => one - other)[REPEATS >> 1] };
}
