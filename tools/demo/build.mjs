import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { demoFiles, generatedFiles } from './files.mjs';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** Writes the demo to site/ as plain files, which any web server can serve from any folder. It needs dist/. */
export function buildSite() {
  const site = join(ROOT, 'site');
  rmSync(site, { recursive: true, force: true });
  cpSync(join(ROOT, 'demo'), site, { recursive: true });
  for (const [path, real] of Object.entries(demoFiles())) cpSync(join(ROOT, real), join(site, path));
  for (const [path, make] of generatedFiles({ isStatic: true })) {
    mkdirSync(dirname(join(site, path)), { recursive: true });
    writeFileSync(join(site, path), make());
  }
}
