// Runs the test files that need no browser, side by side, or with --browser those that start one, in turn.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { filesIn } from './support/files.js';
import { INTEGRATION } from './support/paths.js';

const inBrowser = process.argv.includes('--browser');
const files = filesIn(join(INTEGRATION, 'test'))
  .filter((name) => name.endsWith('.test.js') && name.endsWith('.browser.test.js') === inBrowser)
  .map((name) => join('test', name));
const options = ['--test', `--test-concurrency=${inBrowser ? 1 : 2}`, '--test-reporter=spec'];
process.exitCode =
  spawnSync(process.execPath, [...options, ...files], { cwd: INTEGRATION, stdio: 'inherit' }).status ?? 1;
