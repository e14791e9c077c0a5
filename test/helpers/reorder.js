import { expect } from '@open-wc/testing';
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { moveMouse } from './input.js';
import { record } from './lists.js';
import { afterTest, frames } from './page.js';
import { rowById, viewportOf } from './view.js';

const partOf = (list, name) => (list.shadowRoot ?? list.element).querySelector(`[part~="${name}"]`);
export const markerOf = (list) => partOf(list, 'drop-marker');
export const previewOf = (list) => partOf(list, 'drag-preview');
export const idsOf = (list, count = Infinity) => list.items.slice(0, count).map((item) => item.id);
export const heardIn = (list) =>
  [...(list.shadowRoot ?? list.element).querySelectorAll('[role=status]')].map((each) => each.textContent).join('');

/** The point at these shares of an element's width and height. */
export function pointIn(element, across = 0.5, down = 0.5) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [Math.round(x + width * across), Math.round(y + height * down)];
}

export const over = (list, id, down, across) => pointIn(rowById(list, id), across, down);

/** The events of reordering from now on, by their second word. */
export const watch = (list) =>
  Object.fromEntries(['start', 'end', 'leave', 'cancel'].map((name) => [name, record(list, `reorder:${name}`)]));

let isDown = false;

export async function glide(point) {
  await moveMouse(...point);
  await frames(1);
}

/** Presses the mouse at one point, and takes it to another. */
export async function lift(from, to) {
  await moveMouse(...from);
  await sendMouse({ type: 'down' });
  isDown = true;
  afterTest(() => isDown && release());
  await glide(to);
}

export async function release() {
  isDown = false;
  await sendMouse({ type: 'up' });
}

export async function carry(from, to) {
  await lift(from, to);
  await release();
}

export async function pickUp() {
  for (const down of ['Control', 'Shift']) await sendKeys({ down });
  await sendKeys({ press: 'd' });
  for (const up of ['Shift', 'Control']) await sendKeys({ up });
}

export function focusOn(list, index) {
  viewportOf(list).focus();
  list.setCursor(index);
}

/** Lets go, and checks that the item then touches the line that the marker was. */
export async function expectLanding(list, id, letGo = release) {
  const marker = markerOf(list).getBoundingClientRect();
  expect(marker.width * marker.height, 'the area of the marker').to.be.above(0);
  await letGo();
  const row = rowById(list, id).getBoundingClientRect();
  const apart = Math.max(
    row.left - marker.right,
    marker.left - row.right,
    row.top - marker.bottom,
    marker.top - row.bottom,
  );
  expect(apart, `the distance of item ${id} from the marker`).to.be.at.most(1);
}
