import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { findOnPath } from './browsers.mjs';

/** WebDriver's private-use code points for the keys that the tests press. */
const KEYS = {
  Backspace: 0xe003,
  Tab: 0xe004,
  Enter: 0xe006,
  Shift: 0xe008,
  Control: 0xe009,
  Alt: 0xe00a,
  Escape: 0xe00c,
  PageUp: 0xe00e,
  PageDown: 0xe00f,
  End: 0xe010,
  Home: 0xe011,
  ArrowLeft: 0xe012,
  ArrowUp: 0xe013,
  ArrowRight: 0xe014,
  ArrowDown: 0xe015,
  F2: 0xe032,
};

/** Milliseconds that a browser gets to open, and how often it is tried. Together they are less than the runner waits. */
const OPENING_TIME = 15_000;
const OPENING_ATTEMPTS = 4;

const buttonOf = (options) => (options?.button === 'right' ? 2 : 0);

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Runs tests in WebKitGTK over W3C WebDriver, with as much of Puppeteer's page as the test commands use. */
export function webkitLauncher({ width, height }) {
  let driver, origin, base, active;
  const wheeled = { x: 0, y: 0 };
  const pointer = { x: 0, y: 0 };

  async function call(method, path, body, signal) {
    const response = await fetch(base + path, { method, body: body && JSON.stringify(body), signal });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKitWebDriver: ${value.error} ${value.message}`);
    return value;
  }
  async function closeBrowser() {
    if (base !== origin) await call('DELETE', '', undefined, AbortSignal.timeout(OPENING_TIME)).catch(() => undefined);
    base = origin;
  }
  const act = (type, ...actions) => call('POST', '/actions', { actions: [{ id: type, type, actions }] });
  const key = (type, name) => ({ type, value: KEYS[name] ? String.fromCodePoint(KEYS[name]) : name });
  const keyboard = {
    down: (name) => act('key', key('keyDown', name)),
    up: (name) => act('key', key('keyUp', name)),
    press: (name) => act('key', key('keyDown', name), key('keyUp', name)),
    type: (text) => act('key', ...[...text].flatMap((letter) => [key('keyDown', letter), key('keyUp', letter)])),
  };
  const mouse = {
    move: (x, y) => act('pointer', { type: 'pointerMove', ...Object.assign(pointer, { x, y }) }),
    down: (options) => act('pointer', { type: 'pointerDown', button: buttonOf(options) }),
    up: (options) => act('pointer', { type: 'pointerUp', button: buttonOf(options) }),
    click: (x, y, options) =>
      mouse
        .move(x, y)
        .then(() => mouse.down(options))
        .then(() => mouse.up(options)),
    // The driver scrolls by the difference from the deltas that it was last given, so it gets running totals.
    wheel: ({ deltaX = 0, deltaY = 0 }) =>
      act('wheel', { type: 'scroll', ...pointer, deltaX: (wheeled.x += deltaX), deltaY: (wheeled.y += deltaY) }),
  };

  async function startDriver() {
    const port = await freePort();
    const command = ['-a', '-s', '-screen 0 1600x1200x24', 'WebKitWebDriver', '--host=127.0.0.1', `--port=${port}`];
    // In the C locale, Intl.Collator orders by code point.
    const env = { ...process.env, LC_ALL: 'en_US.UTF-8', LANGUAGE: 'en_US' };
    driver = spawn('xvfb-run', command, { detached: true, stdio: 'ignore', env });
    origin = base = `http://127.0.0.1:${port}`;
    for (let tries = 0; tries < 100 && !(await call('GET', '/status').catch(() => false)); tries++) await sleep(100);
  }

  /** Throws if the page is not on its way in time. */
  async function openBrowser(url) {
    const signal = AbortSignal.timeout(OPENING_TIME);
    const capabilities = { alwaysMatch: { pageLoadStrategy: 'none' } };
    const { sessionId } = await call('POST', '/session', { capabilities }, signal);
    base = `${origin}/session/${sessionId}`;
    Object.assign(wheeled, { x: 0, y: 0 });
    await call('POST', '/window/rect', { width, height: height + 40 }, signal);
    await call('POST', '/url', { url }, signal);
    while (!/^http/.test(await call('GET', '/url', undefined, signal))) await sleep(50);
  }

  return {
    name: 'WebKit',
    type: 'puppeteer',
    concurrency: 1,
    async initialize() {
      if (!findOnPath('WebKitWebDriver') || !findOnPath('xvfb-run'))
        throw new Error('WebKit needs WebKitWebDriver and xvfb-run on the PATH.');
      await startDriver();
    },
    // Each file gets a new browser. In one that is kept, the driver comes to type capitals as small letters, and to
    // drag nothing. Now and then a new one does not open, and the driver is then started again.
    async startSession(id, url) {
      active = id;
      for (let attempt = 1; ; attempt++) {
        try {
          return await openBrowser(url);
        } catch (error) {
          if (attempt === OPENING_ATTEMPTS) throw error;
          console.log(`WebKit did not open, and is started again: ${error.message}`);
          process.kill(-driver.pid);
          await startDriver();
        }
      }
    },
    async stopSession() {
      active = undefined;
      await closeBrowser();
      return {};
    },
    isActive: (id) => id === active,
    getBrowserUrl: () => call('GET', '/url'),
    getPage: () => ({ keyboard, mouse }),
    async stop() {
      await closeBrowser();
      if (driver) process.kill(-driver.pid);
    },
  };
}
