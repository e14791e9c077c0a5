import { join } from 'node:path';
import { APPS, OUTPUT } from '../support/paths.js';
import { run } from '../support/run.js';

/** Development builds, since only those warn, and React's StrictMode does nothing in any other. */
function vite(name, options) {
  const command = `npx --no -- vite build --mode development --minify false --logLevel warn --emptyOutDir ${options}`;
  return run(command, join(APPS, name), { NODE_ENV: 'development' });
}

export async function buildApp(name) {
  if (name === 'angular') await run('npx --no -- ngc --project apps/angular');
  await vite(name, `--base ./ --outDir "${join(OUTPUT, name)}"`);
  if (name === 'react') await vite(name, `--ssr server.tsx --outDir "${join(OUTPUT, 'react-server')}"`);
}
