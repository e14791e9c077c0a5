// Packs the project, installs it as users do and builds the apps into dist/. Names as arguments pick some steps only.
import { buildApp } from './build/apps.js';
import { installFromGit, installFromTarball } from './build/install.js';

const APPS = ['react', 'vue', 'vuetify', 'svelte', 'angular'];
const picked = process.argv.slice(2);

async function step(name, work) {
  if (picked.length && !picked.includes(name)) return;
  const start = performance.now();
  await work(name);
  console.log(`${name}: ${Math.round((performance.now() - start) / 1000)} s`);
}

async function tarballAndApps() {
  await step('tarball', installFromTarball);
  for (const name of APPS) await step(name, buildApp);
}

await Promise.all([step('git', installFromGit), tarballAndApps()]);
