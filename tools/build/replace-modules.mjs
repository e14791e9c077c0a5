import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';

/** A Rollup plugin for a bundle that takes the place of the modules in `folder`. Its source maps go on with theirs. */
export function replaceModules(folder, isModule) {
  return {
    name: 'replace-modules',
    load: (path) => ({ code: readFileSync(path, 'utf8'), map: readFileSync(`${path}.map`, 'utf8') }),
    generateBundle() {
      for (const path of readdirSync(folder, { recursive: true }))
        if (/\.js(\.map)?$/.test(path) && isModule(path)) rmSync(join(folder, path));
    },
  };
}
