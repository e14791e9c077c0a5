import { execSync } from 'node:child_process';
import { buildSync, transformSync } from 'esbuild';
import { readPdf } from './read-pdf.mjs';

/** What tests need from outside beyond keys and clicks. All but the first five need Chromium's own protocol. */
export function testCommands() {
  const clients = new WeakMap();
  const send = async (page, method, parameters) => {
    if (!clients.has(page)) clients.set(page, page.createCDPSession());
    return (await clients.get(page)).send(method, parameters);
  };
  const commands = {
    'strip-types': (page, source) => transformSync(source, { loader: 'ts' }).code,
    /** For packages that have no modules for a browser, such as React. */
    bundle: (page, contents) =>
      buildSync({ stdin: { contents, resolveDir: '.' }, bundle: true, minify: true, format: 'esm', write: false })
        .outputFiles[0].text,
    commit: () => execSync('git rev-parse --short=7 HEAD', { encoding: 'utf8' }).trim(),
    print: async (page, options) => readPdf(await page.pdf({ format: 'a4', ...options })),
    async wheel(page, { x, y, deltaX, deltaY }) {
      await page.mouse.move(x, y);
      await page.mouse.wheel({ deltaX, deltaY });
    },
    touch: (page, events) => Promise.all(events.map((event) => send(page, 'Input.dispatchTouchEvent', event))),
    compose: (page, { text, isDone }) =>
      isDone
        ? send(page, 'Input.insertText', { text })
        : send(page, 'Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length }),
    media: (page, features) =>
      send(page, 'Emulation.setEmulatedMedia', {
        features: Object.entries(features).map(([name, value]) => ({ name, value })),
      }),
    'time-zone': (page, { name }) => send(page, 'Emulation.setTimezoneOverride', { timezoneId: name }),
    'accessibility-tree': (page) => send(page, 'Accessibility.getFullAXTree'),
    async memory(page) {
      for (let round = 0; round < 3; round++) await send(page, 'HeapProfiler.collectGarbage');
      return { ...(await send(page, 'Memory.getDOMCounters')), ...(await send(page, 'Runtime.getHeapUsage')) };
    },
  };
  return {
    name: 'test-commands',
    async executeCommand({ command, payload, session }) {
      if (!Object.hasOwn(commands, command)) return undefined;
      return (await commands[command](session.browser.getPage(session.id), payload)) ?? true;
    },
  };
}
