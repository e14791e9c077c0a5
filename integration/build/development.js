// Builds the named apps for the browser and, if they can, for a server. Vite takes NODE_ENV from the process, so these
// development builds have one of their own. Only they warn, and React's StrictMode does nothing in any other.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { APPS, OUTPUT } from '../support/paths.js';

/** React's app once more, on the older React. The aliases reach only what is bundled. */
const REACT_18 = {
  resolve: { alias: { react: 'react-18', 'react-dom': 'react-dom-18' } },
  ssr: { noExternal: true, external: ['lit'] },
};

for (const name of process.argv.slice(2)) {
  const root = join(APPS, name.replace('-18', ''));
  const buildInto = (folder, ssr) =>
    build({
      ...(name === 'react-18' && REACT_18),
      root,
      base: './',
      mode: 'development',
      logLevel: 'warn',
      build: { ssr, minify: false, reportCompressedSize: false, emptyOutDir: true, outDir: join(OUTPUT, folder) },
    });
  await buildInto(name, false);
  const server = ['server.ts', 'server.tsx'].find((file) => existsSync(join(root, file)));
  if (server) await buildInto(`${name}-server`, server);
}
