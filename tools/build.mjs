// Builds dist/. With --if-changed, it does so only if dist/ was built from other files than those that are there now.
// npm asks for a build twice in one install from a git URL, and once more for each pack.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { COMPILED } from './build/compiled.mjs';

const STAMP = 'dist/.built-from';
const FOLDERS = ['src', 'tools'];
const FILES = ['custom-elements.json', 'package.json', 'package-lock.json', 'rollup.config.mjs', 'tsconfig.json'];

const inFolders = FOLDERS.flatMap((folder) =>
  readdirSync(folder, { recursive: true }).map((path) => join(folder, path)),
);
const hash = createHash('sha256');
for (const path of [...FILES, ...inFolders].sort())
  if (statSync(path, { throwIfNoEntry: false })?.isFile()) hash.update(`${path}\0`).update(readFileSync(path));
const inputs = hash.digest('hex');

if (!(process.argv.includes('--if-changed') && existsSync(STAMP) && readFileSync(STAMP, 'utf8') === inputs)) {
  const run = (command) => execSync(command, { stdio: 'inherit' });
  rmSync('dist', { recursive: true, force: true });
  run(`tsc --outDir "${COMPILED}" --sourceMap --inlineSources --declaration --declarationDir dist`);
  run('rollup --config --silent');
  rmSync(COMPILED, { recursive: true });
  run('node tools/build-typings.mjs && node tools/build-editor-data.mjs');
  writeFileSync(STAMP, inputs);
}
