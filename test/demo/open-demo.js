import { afterTest, openPage, until } from '../helpers/page.js';
import { expect } from '@open-wc/testing';

/** Runs in the page before its own scripts. */
function recordProblems() {
  const problems = (window.problems = []);
  for (const level of ['error', 'warn']) console[level] = (...values) => problems.push(values.join(' '));
  addEventListener('unhandledrejection', ({ reason }) => problems.push(String(reason)));
  // Capturing also hears of scripts, styles and pictures that did not load.
  addEventListener(
    'error',
    ({ message, detail, target }) => detail || problems.push(message ?? `Could not load ${target.src ?? target.href}`),
    true,
  );
}

export const rowsOf = (parent) => [...parent.querySelectorAll('.vlist-item:not(.vlist-item--placeholder)')];

/** The rows that are at least partly inside the list's box, in the order of their items. */
export function visibleRowsOf(list) {
  const view = list.getBoundingClientRect();
  const isVisible = ({ top, bottom, left, right }) =>
    bottom > view.top && top < view.bottom && right > view.left && left < view.right;
  return rowsOf(list)
    .filter((row) => isVisible(row.getBoundingClientRect()))
    .sort((one, other) => one.dataset.index - other.dataset.index);
}

const hasAllRows = (list) => rowsOf(list).length && !list.matches(':state(loading-more)');

/** Opens a page of the demo and waits for rows in each of its lists. The test fails if the page logs a problem. */
export async function openDemo(name, folder = '/demo/') {
  const markup = await (await fetch(`${folder}${name}.html`)).text();
  // Some pages keep the reader's place, which must not pass on to the next test.
  afterTest(() => sessionStorage.clear());
  // A frame's console cannot be reached before its scripts run, so a copy is opened that records for itself.
  const frame = await openPage(
    markup.replace('<head>', `<head><base href="${folder}"><script>(${recordProblems})()</script>`),
  );
  const { contentWindow: window, contentDocument: document } = frame;
  afterTest(() => expect([...window.problems], `problems on ${name}.html`).to.eql([]));
  const lists = () => [...document.querySelectorAll('v-list, .vlist')];
  // The list of a combobox has rows only once its field has opened it.
  const combobox = document.querySelector('v-list[popover]');
  if (combobox) {
    await until(() => window.problems.length || combobox.total, `items on ${name}.html`);
    document.getElementById(combobox.filterFrom).click();
  }
  await until(() => window.problems.length || (lists().length && lists().every(hasAllRows)), `rows on ${name}.html`);
  expect([...window.problems], `problems on ${name}.html`).to.eql([]);
  return { frame, window, document, list: lists()[0], find: (selector) => document.querySelector(selector) };
}

/** Gives a control a value as the reader would. */
export function enter(control, value) {
  control.value = value;
  for (const type of ['input', 'change']) control.dispatchEvent(new Event(type, { bubbles: true }));
}
