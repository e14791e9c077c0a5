// Fails if the build in dist/ breaks the public API of any release in integration/released/.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PROJECT, RELEASED } from '../support/paths.js';
import { findBreaks } from './breaks.js';

for (const name of readdirSync(RELEASED)) {
  const breaks = findBreaks(readFileSync(join(RELEASED, name), 'utf8'), PROJECT);
  console.log([`The public API of ${name} is ${breaks.length ? 'broken:' : 'kept.'}`, ...breaks].join('\n  '));
  if (breaks.length) process.exitCode = 1;
}
