import { executeServerCommand, sendKeys, sendMouse } from '@web/test-runner-commands';
import { afterTest, frames, isWebKit } from './page.js';

/** The middle of the part of an element that is in the window. */
export function middleOf(element) {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  const middle = (start, end, size) => Math.round((Math.max(start, 0) + Math.min(end, size)) / 2);
  return [middle(left, right, innerWidth), middle(top, bottom, innerHeight)];
}

/** Waits until `read` has given the same for a few frames, since browsers animate keys and wheels. */
export async function still(read, count = 3) {
  for (let same = 0, last = read(); same < count;) {
    await frames(1);
    same = last === (last = read()) ? same + 1 : 0;
  }
}

/** Frames after which a wheel that has moved nothing is taken to have had no effect, as at the end of a list. */
const WHEEL_PATIENCE = 30;

const wheeled = new WeakSet();

export async function wheel(element, deltaY, deltaX = 0) {
  // WebKit routes a wheel by what it last painted, and now and then drops one over an element that is new.
  if (isWebKit && !wheeled.has(element)) await frames(3);
  wheeled.add(element);
  const [x, y] = middleOf(element);
  const read = () => `${element.scrollTop} ${element.scrollLeft} ${scrollY} ${scrollX}`;
  const before = read();
  await executeServerCommand('wheel', { x, y, deltaX, deltaY });
  // Browsers scroll off the main thread, and may tell the page some frames after the wheel event.
  for (let waited = 0; waited < WHEEL_PATIENCE && read() === before; waited++) await frames(1);
  await still(read, 2);
}

async function holding(modifier, action) {
  if (modifier) await sendKeys({ down: modifier });
  await action();
  if (modifier) await sendKeys({ up: modifier });
}

/** Presses keys such as `End` or `Shift+ArrowDown`. */
export async function press(...keys) {
  for (const key of keys) {
    const [name, modifier] = key.split('+').reverse();
    await holding(modifier, () => sendKeys({ press: name }));
  }
}

/** Holds a key down until it has sent `count` keydown events. */
export async function holdKey(key, count) {
  for (let sent = 0; sent < count; sent++) await sendKeys({ down: key });
  await sendKeys({ up: key });
}

export const type = (text) => sendKeys({ type: text });
export const moveMouse = (x, y) => sendMouse({ type: 'move', position: [Math.round(x), Math.round(y)] });
export const click = (element, modifier) =>
  holding(modifier, () => sendMouse({ type: 'click', position: middleOf(element) }));

/** Presses the mouse at the first point and moves it through the others, calling `look` after each. */
export async function drag([first, ...rest], look) {
  await moveMouse(...first);
  await frames(1);
  await sendMouse({ type: 'down' });
  try {
    for (const point of rest) {
      await moveMouse(...point);
      await frames();
      look?.();
    }
  } finally {
    await sendMouse({ type: 'up' });
  }
  await frames();
}

/** Sends these steps with no wait between them, in which a busy machine could make a long press of a tap or a swipe. */
export const touchQuickly = (...steps) =>
  executeServerCommand(
    'touch',
    steps.map(([type, x, y]) => ({ type, touchPoints: type === 'touchEnd' ? [] : [{ x, y }] })),
  );
export const touch = (...step) => touchQuickly(step);
export const memory = () => executeServerCommand('memory');

export async function emulateMedia(features) {
  afterTest(() => executeServerCommand('media', {}));
  await executeServerCommand('media', features);
}
