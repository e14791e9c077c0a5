import { fileURLToPath } from 'node:url';

/** The absolute form of a path that is relative to the project's root. */
export const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
