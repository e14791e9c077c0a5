// Finds the Python servers of the tests, and installs those that are missing. As a script, it fails if it cannot.
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { PROJECT } from '../support/paths.js';

const DATASETTE_FOLDER = join(PROJECT, 'node_modules/.cache/datasette');

const succeeds = (command, ...values) => spawnSync(command, values, { stdio: 'ignore' }).status === 0;
const attempt = (command, ...values) => spawnSync(command, values, { stdio: ['ignore', 'ignore', 'inherit'] });

function findOrInstall(find, install, advice) {
  const found = find() ?? (install(), find());
  if (!found) throw new Error(advice);
  return found;
}

/** A Python that has Django REST framework. */
export function djangoPython() {
  const apt = [...(process.getuid?.() === 0 ? [] : ['sudo', '-n']), 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get'];
  return findOrInstall(
    () => ['python3', '/usr/bin/python3'].find((python) => succeeds(python, '-c', 'import rest_framework')),
    () => {
      attempt(...apt, 'update', '-qq');
      attempt(...apt, 'install', '-y', '-qq', '--no-install-recommends', 'python3-djangorestframework');
    },
    'Django REST framework is missing, and apt-get could not install it. Run: pip install djangorestframework',
  );
}

/** The `datasette` command. Debian has no package of it. */
export function datasetteCommand() {
  return findOrInstall(
    () => [join(DATASETTE_FOLDER, 'bin/datasette'), 'datasette'].find((command) => succeeds(command, '--version')),
    () => {
      rmSync(DATASETTE_FOLDER, { recursive: true, force: true });
      if (succeeds('micromamba', '--version')) {
        attempt('micromamba', 'create', '-q', '-y', '-p', DATASETTE_FOLDER, '-c', 'conda-forge', 'datasette=0.65');
      } else {
        attempt('python3', '-m', 'venv', DATASETTE_FOLDER);
        attempt(join(DATASETTE_FOLDER, 'bin/pip'), 'install', '-q', 'datasette==0.65.*');
      }
    },
    'Datasette is missing, and could not be installed. That takes micromamba, or Python with venv and pip.',
  );
}

if (process.argv[1] === fileURLToPath(import.meta.url)) console.log([djangoPython(), datasetteCommand()].join('\n'));
