import { chai, expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';

export const isChromium = 'userAgentData' in navigator;
export const isFirefox = navigator.userAgent.includes('Firefox');
export const isWebKit = !isChromium && !isFirefox;

/** For tests of what happens while a page loads, when the first script has all its code and the second has not. */
export const SCRIPTS = ['/dist/v-list.js', '/dist/auto/v-list.js'];

/** For tests that need Chromium's own protocol: touches, media features, heap counters, the accessibility tree. */
export const itInChromium = isChromium ? it : () => undefined;

const cleanups = [];
const uncaught = [];
addEventListener('error', (event) => uncaught.push(event.message));
addEventListener('unhandledrejection', (event) => uncaught.push(String(event.reason)));

// A warning of an option that a test has rightly given fails that test. One that expects it replaces this function.
const { warn } = console;
console.warn = (...values) => (/has no option/.test(values[0]) ? uncaught.push(values[0]) : warn(...values));

// A Tab past the last control leaves the focus in Firefox's toolbar, also for later files, and only keys bring it back.
beforeEach(async () => {
  if (!isFirefox || document.hasFocus()) return;
  const button = document.body.appendChild(document.createElement('button'));
  for (let tries = 0; tries < 20 && !document.hasFocus(); tries++) {
    await sendKeys({ press: 'Tab' });
    await frames(3);
  }
  button.remove();
  expect(document.hasFocus(), 'whether the page has the focus').to.equal(true);
});

afterEach(async function () {
  // The runner hangs on a failure whose values cannot be cloned, such as nodes.
  const { err: failure } = this.currentTest;
  for (const field of failure ? ['actual', 'expected'] : [])
    failure[field] = chai.util.inspect(failure[field], false, 5);
  for (const cleanup of cleanups.splice(0).reverse()) await cleanup();
  scrollTo(0, 0);
  expect(uncaught.splice(0).join('\n'), 'errors that reached the window').to.equal('');
});

export function afterTest(cleanup) {
  cleanups.push(cleanup);
}

/** Adds markup to the page for one test, and returns its first element. */
export function add(markup, parent = document.body) {
  const holder = document.createElement('div');
  holder.innerHTML = markup.trim();
  const nodes = [...holder.children];
  parent.append(...nodes);
  afterTest(() => nodes.forEach((node) => node.remove()));
  return nodes[0];
}

/** Resolves once `count` frames have been painted. */
export async function frames(count = 2) {
  for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame);
  await new Promise((resolve) => setTimeout(resolve));
}

/** @param patience In milliseconds. It only ends a wait that has no hope, so give more for heavy work. */
export async function until(condition, what = String(condition), patience = 15_000) {
  for (const deadline = performance.now() + patience; !condition(); await frames(1)) {
    if (performance.now() > deadline) throw new Error(`Timed out waiting for ${what}`);
  }
}

/** Runs `action` and calls `look` just before each paint from then on, after the list's own observers. */
export async function everyFrame(look, action, count = 4) {
  const probe = add('<div style="position:fixed;width:1px;height:1px"></div>');
  // Observers report shallow elements first, and deeper ones in a further round of the same frame.
  const deep = Array.from({ length: 40 }).reduce((parent) => parent.appendChild(document.createElement('div')), probe);
  let failure;
  let looks = 0;
  const resize = ({ style }) => (style.height = style.height === '1px' ? '2px' : '1px');
  const observer = new ResizeObserver(([{ target }]) => {
    if (target === probe) return resize(deep);
    looks++;
    try {
      look();
    } catch (error) {
      failure ??= error;
    }
  });
  let request = requestAnimationFrame(function tick() {
    resize(probe);
    request = requestAnimationFrame(tick);
  });
  observer.observe(probe);
  observer.observe(deep);
  try {
    await action();
    await frames(count);
  } finally {
    cancelAnimationFrame(request);
    observer.disconnect();
  }
  if (failure) throw failure;
  expect(looks).to.be.above(0);
}

/** Replaces a method for one test, and returns the list of its calls. */
export function spy(owner, name, replacement = owner[name]) {
  const original = Object.getOwnPropertyDescriptor(owner, name);
  const calls = [];
  owner[name] = function (...values) {
    calls.push(values);
    return replacement?.apply(this, values);
  };
  afterTest(() => (original ? Object.defineProperty(owner, name, original) : delete owner[name]));
  return calls;
}

/** Test files run side by side, and must not take each other's URLs. */
const [pageId] = crypto.getRandomValues(new Uint32Array(1));
let fileCount = 0;

/** Has the test server answer with `body`, and returns the URL. */
export async function serve(body, { name = 'data.json', ...headers } = {}) {
  const url = `/files/${pageId}-${fileCount++}-${name}`;
  await fetch(`${url}?${new URLSearchParams(headers)}`, { method: 'PUT', body });
  return url;
}

/** Opens a URL in a frame, and resolves with the frame once it has loaded. */
export async function openFrame(url, size = 'width:900px;height:600px') {
  const frame = add(`<iframe title="page" style="border:0;${size}"></iframe>`);
  await new Promise((resolve) => Object.assign(frame, { onload: resolve, src: url }));
  return frame;
}

export async function openPage(markup, headers) {
  return openFrame(
    await serve(`<!doctype html><meta charset="utf-8">${markup}`, {
      name: 'page.html',
      'content-type': 'text/html',
      ...headers,
    }),
  );
}
