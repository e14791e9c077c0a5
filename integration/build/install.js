import { cpSync, existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';
import { inTemporaryFolder } from '../support/files.js';
import { APPS, INSTALLED, OUTPUT, PROJECT, TARBALL } from '../support/paths.js';
import { run } from '../support/run.js';

function replace(from, to) {
  rmSync(to, { recursive: true, force: true });
  cpSync(from, to, { recursive: true });
}

/** Installs `source` in a new masonry app, and keeps the built app and the installed package. */
function install(source, name, packageCopy) {
  return inTemporaryFolder(async (root) => {
    cpSync(join(APPS, 'masonry'), root, { recursive: true });
    writeFileSync(join(root, 'package.json'), '{ "private": true, "type": "module" }');
    const output = await run(`npm install --prefer-offline --no-audit --no-fund "${source}"`, root);
    if (/peer/i.test(output)) throw new Error(`npm speaks of peer dependencies:\n${output}`);
    writeFileSync(join(OUTPUT, `${name}.json`), JSON.stringify(readdirSync(join(root, 'node_modules'))));
    await build({ root, base: './', logLevel: 'warn', build: { outDir: join(OUTPUT, name), emptyOutDir: true } });
    replace(join(root, 'node_modules/v-list'), packageCopy);
  });
}

export async function installFromTarball() {
  await inTemporaryFolder(async (folder) => {
    await run(`npm pack --pack-destination "${folder}"`, PROJECT);
    cpSync(join(folder, readdirSync(folder)[0]), TARBALL);
  });
  await install(TARBALL, 'from-tarball', INSTALLED);
}

/** The repository is a new one, so that changes that are not committed yet are tested too. */
export function installFromGit() {
  return inTemporaryFolder(async (repository) => {
    const paths = (await run('git ls-files -z --cached --others --exclude-standard', PROJECT)).split('\0');
    for (const path of paths.filter((each) => each && existsSync(join(PROJECT, each)))) {
      cpSync(join(PROJECT, path), join(repository, path));
    }
    const author = '-c user.name=Test -c user.email=test@example.invalid';
    await run(`git init --quiet && git add --all && git ${author} commit --quiet --message Copy`, repository);
    await install(`git+${pathToFileURL(repository)}`, 'from-git', join(OUTPUT, 'git-package'));
  });
}
