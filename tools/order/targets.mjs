// What an order is searched for: the text that a page fetches, cut into units. One that may move names its `file`.
import { readdirSync, readFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { parseAst } from 'rollup/parseAst';
import { FEATURES } from '../../.size-limit.js';
import { keyOf } from './marks.mjs';
import { unitsOf } from './units.mjs';

function script(path) {
  const code = readFileSync(path, 'utf8');
  const units = unitsOf(parseAst(code).body).map((unit) => ({ ...unit, file: unit.isMovable && path }));
  return { name: keyOf(path), code, units };
}

/** A user's bundle of some exports. The files in `core` are also bundled without the rest. */
function bundle(name, exports, core = []) {
  const contents = `import { ${exports} } from './dist/index.js'; console.log(${exports})`;
  const options = { stdin: { contents, resolveDir: '.' }, bundle: true, minify: true, metafile: true, write: false };
  const { outputFiles, metafile } = buildSync(options);
  const code = outputFiles[0].text;
  const { body } = parseAst(code).body[0].expression.callee;
  let offset = body.start + 1;
  const ends = Object.entries(Object.values(metafile.outputs)[0].inputs).map(([path, { bytesInOutput }]) => ({
    path,
    end: (offset += bytesInOutput),
  }));
  const files = ends.map(({ path }) => path);
  // A build puts all that may move first in its file.
  const ended = new Set();
  const units = unitsOf(body.body).map((unit) => {
    const { path } = ends.find(({ end }) => unit.spans[0].start < end);
    if (!unit.isMovable) ended.add(path);
    return { ...unit, file: !ended.has(path) && path, isCore: core.includes(path) };
  });
  return { name, code, units, files };
}

const scriptsIn = (folder) => readdirSync(folder).flatMap((name) => (name.endsWith('.js') ? `${folder}/${name}` : []));

export function listTargets() {
  const eleven = bundle('eleven', `vlist, ${FEATURES}`, bundle('builder', 'vlist').files);
  const others = scriptsIn('dist/chunks').filter((path) => !eleven.files.includes(path));
  return [eleven, ...['dist/v-list.js', ...scriptsIn('dist/auto'), ...others].map(script)];
}
