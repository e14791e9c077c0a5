// Packs the project, installs it as users do and builds the apps into dist/. Names as arguments pick some steps only.
import { mkdirSync } from 'node:fs';
import { buildApps, buildAuto, buildLowest } from './build/apps.js';
import { installFromGit, installFromTarball } from './build/install.js';
import { OUTPUT } from './support/paths.js';

const APPS = ['react', 'react-18', 'vue', 'vuetify', 'svelte', 'solid', 'angular', 'lit'];
const picked = process.argv.slice(2);

const isPicked = (name) => !picked.length || picked.includes(name);

async function step(names, work) {
  const chosen = [names].flat().filter(isPicked);
  if (!chosen.length) return;
  const start = performance.now();
  await work(chosen);
  console.log(`${chosen.join(', ')}: ${Math.round((performance.now() - start) / 1000)} s`);
}

async function tarballAndApps() {
  await step('tarball', installFromTarball);
  await step('auto', buildAuto);
  await step('lowest', buildLowest);
  await step(APPS, buildApps);
}

mkdirSync(OUTPUT, { recursive: true });
await Promise.all([step('git', installFromGit), tarballAndApps()]);
