import { esbuildPlugin } from '@web/dev-server-esbuild';
import { defaultReporter } from '@web/test-runner';
import { chromeLauncher } from '@web/test-runner-chrome';
import { cssModule } from './tools/build/styles.mjs';
import { chromiumOptions, firefoxOptions } from './tools/browsers.mjs';
import { HOSTNAME, middleware } from './tools/server.mjs';
import { slowLine } from './tools/slow-line.mjs';
import { testCommands } from './tools/test-commands.mjs';
import { testFiles } from './tools/test-files.mjs';
import { testServers } from './tools/test-servers.mjs';
import { testSites } from './tools/test-sites.mjs';
import { webkitLauncher } from './tools/webkit-launcher.mjs';

const defaultViewport = { width: 1000, height: 700 };
const launch = (name, options, more) =>
  Object.assign(chromeLauncher({ launchOptions: { ...options, defaultViewport }, ...more }), { name });

/**
 * Tests spend most of their time waiting for frames, so Chromium runs several files at once. Each has a window of its
 * own, since a background tab gets no frames, and is told that it has the focus.
 */
const sideBySide = {
  concurrency: Number(process.env.WINDOWS ?? 3),
  async createPage({ browser }) {
    const page = await (await browser.createBrowserContext()).newPage();
    await page.emulateFocusedPage(true);
    return page;
  },
};
const LAUNCHERS = {
  chromium: async () => launch('Chromium', await chromiumOptions(), sideBySide),
  firefox: () => launch('Firefox', firefoxOptions()),
  webkit: () => webkitLauncher(defaultViewport),
};

/** Tests import the package by its name, and get its source, or with BUILT set what the build made of it. */
const pathOf = (entry) => (process.env.BUILT ? `/dist/${entry}.js` : `/src/${entry}.ts`);
const ENTRIES = {
  'v-list': pathOf('index'),
  'v-list/element': pathOf('element'),
  'v-list/class': pathOf('class'),
};
const source = {
  name: 'source',
  resolveImport: ({ source: name }) => ENTRIES[name],
  resolveMimeType: ({ path, query }) => (/^\/src\/.*\.css$/.test(path) && !('raw' in query) ? 'js' : undefined),
  transform: ({ path, query, body }) =>
    /^\/src\/.*\.css$/.test(path) && !('raw' in query) ? cssModule(body) : undefined,
};

const testsIn = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsIn)] : []);
const summary = {
  stop({ sessions }) {
    const tests = sessions.flatMap((session) => testsIn(session.testResults));
    const count = (test) => tests.filter(test).length;
    const skipped = count((test) => test.skipped);
    // A file that did not load has no tests to fail.
    const failed = count((test) => test.error) + sessions.filter((session) => session.errors.length).length;
    process.once('exit', () =>
      console.log(`${count((test) => test.passed)} passed, ${failed} failed${skipped ? `, ${skipped} skipped` : ''}`),
    );
  },
};

/** Modules do not change during a run, so a browser need not ask about each again for every test file. */
async function cacheModules(context, next) {
  await next();
  const isModule = /^\/(src|dist|node_modules|test\/helpers)\/.*\.(m?js|ts|css)$/.test(context.path);
  if (isModule && context.status === 200) context.set('cache-control', 'max-age=3600');
}
const isOneRun = !process.argv.some((argument) => /^--(watch|manual)$/.test(argument));

export default {
  files: ['test/**/*.test.js', '!test/unit/**'],
  // Coverage counts only URLs whose host is spelled as this one is. This address is loopback on Linux and Windows.
  hostname: process.argv.includes('--coverage') ? '127.0.0.2' : HOSTNAME,
  // In Firefox and WebKit only one window has the focus.
  concurrency: 1,
  concurrentBrowsers: 1,
  browsers: await Promise.all((process.env.BROWSERS ?? 'chromium').split(',').map((name) => LAUNCHERS[name]())),
  nodeResolve: { exportConditions: ['production'] },
  middleware: [
    ...(isOneRun ? [cacheModules] : []),
    ...(process.env.SLOW_LINE ? [slowLine] : []),
    ...middleware,
    testFiles,
    testServers,
    testSites,
  ],
  plugins: [source, esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' }), testCommands()],
  reporters: [defaultReporter({ reportTestProgress: false }), summary],
  testFramework: { config: { timeout: 30_000, ...(process.env.GREP && { grep: process.env.GREP }) } },
  testsFinishTimeout: 7_200_000,
  browserStartTimeout: 90_000,
  coverageConfig: { include: ['src/**/*.ts'] },
  testRunnerHtml: (framework) =>
    `<!doctype html><html lang="en"><head><title>Tests</title></head><body data-fuzz-seconds="${process.env.FUZZ_SECONDS ?? 0}" style="margin:0"><script type="module" src="${framework}"></script></body></html>`,
};
