import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const INTEGRATION = fileURLToPath(new URL('..', import.meta.url));
export const PROJECT = join(INTEGRATION, '..');
export const APPS = join(INTEGRATION, 'apps');
export const RELEASED = join(INTEGRATION, 'released');
export const MODULES = join(INTEGRATION, 'node_modules');
export const OUTPUT = join(INTEGRATION, 'dist');
export const TARBALL = join(OUTPUT, 'v-list.tgz');
/** What npm made of the tarball. The apps and the tests find `v-list` here. */
export const INSTALLED = join(MODULES, 'v-list');
