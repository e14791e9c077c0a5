// A chat that is opened in its middle, and read from there in both directions.
import { makeItems } from './data.js';
import { afterPaint, nextTask } from './frames.js';

const PAGE = 50;
/** Pages that a sample times in each direction. */
const TIMED_PAGES = 15;
/** Pages that even a fresh chat reads first, so that there are rows to scroll through and the code has been run. */
const WARM_UP_PAGES = 10;

/** Its answers wait for `release`. A cursor is the id that its page starts at. */
export function makeChat(shape) {
  const waiting = [];
  return {
    waiting,
    read({ around, cursor }) {
      const first = around === undefined ? Number(cursor) : around - PAGE / 2;
      const page = {
        items: makeItems(shape, first, PAGE),
        cursor: `${first - PAGE}`,
        previousCursor: `${first + PAGE}`,
      };
      return around === undefined ? new Promise((resolve) => waiting.push(() => resolve(page))) : page;
    },
    release: () => waiting.splice(0).forEach((answer) => answer()),
  };
}

/** Goes to an edge and has its page arrive. Gives the time from the answer until the list has drawn and measured. */
async function receivePage(element, adapter, isOlder) {
  const { total } = element;
  element.scrollToIndex(isOlder ? 0 : total - 1, isOlder ? 'start' : 'end');
  // As a reader would, it leaves the jump behind.
  element.shadowRoot.querySelector('.vlist-viewport').scrollTop += isOlder ? 1 : -1;
  element.getScrollPosition();
  await nextTask();
  const start = performance.now();
  while (element.total === total) {
    if (!adapter.waiting.length) throw new Error('asks for no page');
    const arrival = new Promise((resolve) => element.addEventListener('load:end', resolve, { once: true }));
    adapter.release();
    await arrival;
  }
  return performance.now() - start;
}

/** Every message that is read is also drawn and measured. */
export async function openChat(element, { adapter, count, readCount }) {
  if (!(await element.scrollToId(count / 2))) throw new Error('does not find its message');
  await afterPaint();
  const pages = Math.max(WARM_UP_PAGES, readCount / PAGE / 2);
  for (const isOlder of [true, false]) {
    for (let page = 0; page < pages; page++) {
      await receivePage(element, adapter, isOlder);
      for (const index of [15, 35]) element.scrollToIndex(isOlder ? index : element.total - index, 'center');
    }
  }
  element.scrollToIndex(element.total - WARM_UP_PAGES * PAGE);
}

export async function timePages(element, { adapter }) {
  const medianOf = async (isOlder) => {
    const times = [];
    for (let page = 0; page < TIMED_PAGES; page++) {
      times.push(await receivePage(element, adapter, isOlder));
      await afterPaint();
    }
    return times.sort((one, other) => one - other)[TIMED_PAGES >> 1];
  };
  return { newer: await medianOf(false), older: await medianOf(true) };
}
