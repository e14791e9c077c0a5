import { expect } from '@open-wc/testing';
import { record } from './lists.js';
import { afterTest, until } from './page.js';
import { ANSWERS } from './scenes.js';

/** Stands in for the scenes' server during one test. Returns the requests that have been neither answered nor aborted. */
export function serveScenes() {
  const { fetch } = window;
  const { href } = location;
  const waiting = new Set();
  window.fetch = (...request) => {
    const { url } = new Request(...request);
    const { pathname } = new URL(url);
    const { signal } = request[1] ?? request[0];
    if (!pathname.startsWith('/scenes/')) return fetch(...request);
    if (ANSWERS[pathname]) return Promise.resolve(new Response(ANSWERS[pathname]));
    waiting.add(signal);
    return new Promise((_, reject) =>
      signal.addEventListener('abort', () => (waiting.delete(signal), reject(signal.reason)), { once: true }),
    );
  };
  afterTest(() => {
    window.fetch = fetch;
    history.replaceState(null, '', href);
    sessionStorage.removeItem('scenes');
  });
  return waiting;
}

/** Fills `parent` with a scene and uses it. Resolves with its list. */
export async function stage({ markup, properties, use, isReady = () => true }, parent) {
  sessionStorage.removeItem('scenes');
  parent.innerHTML = markup;
  const element = parent.querySelector('v-list');
  const complaints = ['error', 'list-warning'].map((name) => record(element, name));
  await Object.assign(element, properties).updateComplete;
  await until(() => element.total);
  await until(() => (use(element), isReady(element)));
  await element.updateComplete;
  expect(complaints.flat()).to.eql([]);
  return element;
}
