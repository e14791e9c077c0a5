// Runs in Node: node --test test/docs/text.check.js, after a build.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { test } from 'node:test';
import typescript from 'typescript';
import { hasOwnTest, pagesOf, samplesOf } from './samples.js';

const read = (path) => readFileSync(path, 'utf8');
const pages = pagesOf(read('README.md'));
const anchorsOf = (page) =>
  read(page)
    .match(/^#+ .*/gm)
    .map((heading) =>
      heading
        .replace(/^#+ |[^\w -]/g, '')
        .replaceAll(' ', '-')
        .toLowerCase(),
    );

test('the README lists every page', () => {
  const files = readdirSync('docs').filter((name) => name.endsWith('.md'));
  assert.deepEqual(
    files.filter((name) => !pages.includes(`docs/${name}`)),
    [],
  );
});

test('every link resolves', () => {
  for (const page of pages) {
    const prose = read(page)
      .replace(/^```.*?^```$/gms, '')
      .replace(/`[^`]*`/g, '');
    for (const [, link, source] of prose.matchAll(/\]\(([^)]+)\)|<img src="([^"]+)"/g)) {
      const [path, anchor] = (link ?? source).split('#');
      const target = path ? join(dirname(page), path) : page;
      assert.ok(existsSync(target), `${page} links to ${target}`);
      if (anchor) assert.ok(anchorsOf(target).includes(anchor), `${page} links to ${link}`);
    }
  }
});

test('every npm script that is named exists', () => {
  const { scripts } = JSON.parse(read('package.json'));
  for (const page of pages) {
    for (const [, name] of read(page).matchAll(/npm run ([\w:]+)/g)) assert.ok(scripts[name], `${page} names ${name}`);
  }
});

test('every TypeScript sample compiles against the built package', () => {
  const files = new Map();
  for (const page of pages.filter((each) => !hasOwnTest(each))) {
    samplesOf(read(page)).forEach(({ language, code }, place) => {
      // The demo's tests run the worked example.
      if (code === read('demo/with-read-marks.js')) return;
      assert.match(language, /^(ts|html|css|sh|text)$/, `${page} has a sample that no test reads`);
      if (language === 'ts') files.set(resolve(`${page}.${place}.ts`), code);
    });
  }
  const options = { strict: true, noEmit: true, types: [], target: 'es2022', module: 'nodenext' };
  const compilerOptions = typescript.convertCompilerOptionsFromJson(options, '.').options;
  const host = typescript.createCompilerHost(compilerOptions);
  const { readFile } = host;
  host.readFile = (path) => files.get(resolve(path)) ?? readFile(path);
  const program = typescript.createProgram([...files.keys()], compilerOptions, host);
  assert.ok(files.size > 5);
  assert.equal(typescript.formatDiagnostics(typescript.getPreEmitDiagnostics(program), host), '');
});
