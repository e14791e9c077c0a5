import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { cssModule } from '../../tools/build/styles.mjs';
import { inProject } from './paths.mjs';

/** The component's modules import their stylesheets as strings; a page imports them as CSS. */
const sourceStyles = {
  name: 'source-styles',
  setup(bundler) {
    bundler.onResolve({ filter: /\.css$/ }, ({ path, importer, resolveDir }) =>
      importer.endsWith('.ts') ? { path: join(resolveDir, path), namespace: 'string' } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: 'string' }, ({ path }) => ({
      contents: cssModule(readFileSync(path, 'utf8')),
    }));
  },
};

/** Vaadin gathers usage statistics on development hosts, which a production page would not pay for. */
const withoutStatistics = {
  name: 'without-statistics',
  setup(bundler) {
    bundler.onLoad({ filter: /vaadin-usage-statistics\.js$/ }, () => ({
      contents: 'export function usageStatistics() {}',
    }));
  },
};

/** One script and one stylesheet for each subject, as a map from URL path to text. Nothing is written to disk. */
export async function bundleSubjects(names, { minify, fromSource }) {
  const entry = (name) => inProject(fromSource ? `src/${name}.ts` : `dist/${name}.js`);
  const bundleOne = async (name) => {
    const { outputFiles } = await build({
      stdin: {
        contents: `import { serve } from './harness.js'; import { mount } from './subjects/${name}.js'; serve(mount);`,
        resolveDir: inProject('bench/page'),
      },
      absWorkingDir: inProject(''),
      alias: {
        'v-list': entry('index'),
        'v-list/element': entry('element'),
        'v-list/react': entry('frameworks/react'),
        'v-list/styles.css': inProject('dist/styles.css'),
      },
      // React is installed here alone.
      nodePaths: [inProject('bench/node_modules')],
      bundle: true,
      format: 'esm',
      minify,
      define: { 'process.env.NODE_ENV': '"production"' },
      plugins: [sourceStyles, withoutStatistics],
      outfile: `${name}.js`,
      write: false,
    });
    return outputFiles.map(({ path, text }) => [`/${name}.${path.split('.').at(-1)}`, text]);
  };
  return new Map((await Promise.all([...names].map(bundleOne))).flat());
}
