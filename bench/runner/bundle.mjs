import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from 'esbuild';
import { cssModule } from '../../tools/build/styles.mjs';
import { COLD_SUBJECTS } from '../cold-load.mjs';
import { SUBJECTS } from '../subjects.mjs';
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

const asForProduction = {
  absWorkingDir: inProject(''),
  bundle: true,
  format: 'esm',
  define: { 'process.env.NODE_ENV': '"production"' },
  plugins: [sourceStyles, withoutStatistics],
  write: false,
};

// The heading loads the fonts, which would otherwise be most of every first paint.
const pageOf = (name, head) => `<!doctype html>
<html lang="en">
<title>${name}</title>
<link rel="icon" href="data:,">
${head}
<p>Item 0123456789 <b>Item 0123456789</b></p>
<div id="view"></div>`;

async function filesOfSubject(name, { minify, fromSource, baseline }) {
  const { kind, module: subject = name } = SUBJECTS.find((each) => each.name === name);
  const entry = (module) =>
    kind === 'baseline'
      ? resolve(baseline, `src/${module}.ts`)
      : inProject(fromSource ? `src/${module}.ts` : `dist/${module}.js`);
  const { outputFiles } = await build({
    ...asForProduction,
    stdin: {
      contents: `import { serve } from './harness.js'; import { mount } from './subjects/${subject}.js'; serve(mount);`,
      resolveDir: inProject('bench/page'),
    },
    alias: {
      'v-list': entry('index'),
      'v-list/element': entry('element'),
      'v-list/react': entry('frameworks/react'),
      'v-list/styles.css': inProject('dist/styles.css'),
      // The project has a React of its own, for its types, and hooks fail where a page holds two.
      react: inProject('bench/node_modules/react'),
      'react-dom': inProject('bench/node_modules/react-dom'),
    },
    nodePaths: [inProject('bench/node_modules')],
    minify,
    outfile: `${name}.js`,
  });
  const head = `<link rel="stylesheet" href="${name}.css"><script type="module" src="${name}.js"></script>`;
  return [
    [`/${name}.html`, pageOf(name, head)],
    ...outputFiles.map(({ path, text }) => [`/${name}.${path.split('.').at(-1)}`, text]),
  ];
}

async function minified(path, options) {
  const entryPoints = [inProject(`bench/page/${path}`)];
  return (await build({ ...asForProduction, entryPoints, minify: true, ...options })).outputFiles[0].text;
}

/** Each page fetches one script at first: ours as it was built, or a peer's bundle with the page's few lines in it. */
async function filesOfColdSubject({ name, module, script }) {
  const ourScript = {
    name: 'our-script',
    setup: (bundler) => bundler.onResolve({ filter: /^our-script$/ }, () => ({ path: script, external: true })),
  };
  const code = await minified(`cold/${module}.js`, script ? { plugins: [ourScript] } : { loader: { '.css': 'text' } });
  // A browser asks for a script with a tag of its own at once, and for an inline module's imports only much later.
  const tags = script
    ? `<script type="module" src="${script}"></script><script type="module">${code}</script>`
    : `<script type="module" src="${name}.js"></script>`;
  return [
    [`/${name}.html`, pageOf(name, `<style>${await minified('page.css')}</style>${tags}`)],
    [`/${name}.js`, code],
    ['/cold-check.js', await minified('cold/check.js')],
  ];
}

/** Each subject's page and what that links to, as a map from URL path to text. Nothing is written to disk. */
export async function bundleSubjects(names, options) {
  const filesOf = (name) => {
    const cold = COLD_SUBJECTS.find((subject) => subject.name === name);
    return cold ? filesOfColdSubject(cold) : filesOfSubject(name, options);
  };
  return new Map((await Promise.all([...names].map(filesOf))).flat());
}
