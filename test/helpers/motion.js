import { expect } from '@open-wc/testing';
import { frames } from './page.js';
import { allIn, viewOf } from './view.js';

/** A transition so long that no row moves by a visible part of a pixel unless a test says so. */
export const SLOW = { duration: 100_000_000 };

export const animationsOf = (list) => (list.element ?? list).getAnimations({ subtree: true });
export const leaversOf = (list) => allIn(list, '.vlist-item[data-leaving]');
export const animatedIdsOf = (list) => animationsOf(list).map(({ effect }) => effect.target.dataset.id);

/** Holds every animation at a share of its time. */
export function pauseAt(list, share) {
  for (const animation of animationsOf(list)) {
    animation.pause();
    animation.currentTime = animation.effect.getTiming().duration * share;
  }
}

export async function finish(list) {
  for (const animation of animationsOf(list)) animation.finish();
  await frames(2);
}

/** What the reader sees, by the text of each row, detail or header: its place and its opacity. */
export function pictureOf(list) {
  const view = viewOf(list);
  const seen = allIn(list, '.vlist-item, [data-annex], .vlist-group-header')
    .map((element) => [element.textContent, { ...view.placeOf(element), opacity: +getComputedStyle(element).opacity }])
    .filter(([, { start, end, opacity }]) => end > 0.5 && start < view.size - 0.5 && opacity > 0.02);
  return new Map(seen);
}

/** Makes a change, and checks that the reader sees just the same right after it. */
export async function expectSeamless(list, change) {
  const before = pictureOf(list);
  await change();
  const after = pictureOf(list);
  expect([...after.keys()], 'what is seen').to.have.members([...before.keys()]);
  for (const [text, { start, cross, opacity }] of before) {
    expect(after.get(text).start, `the start of ${text}`).to.be.closeTo(start, 1);
    expect(after.get(text).cross, `the lane of ${text}`).to.be.closeTo(cross, 1);
    expect(after.get(text).opacity, `the opacity of ${text}`).to.be.closeTo(opacity, 0.03);
  }
}

/** Runs `action`, and resolves with the index at which the list next comes to rest. */
export function restAfter(list, action) {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error('The list did not come to rest')), 5000);
    const onRest = ({ index }) => (clearTimeout(timer), resolve(index));
    if (list.on) list.on('snap:change', onRest);
    else list.addEventListener('snap-change', ({ detail }) => onRest(detail), { once: true });
    Promise.resolve(action()).catch(reject);
  });
}
