// Searches for an order of dist/'s code that compresses better, and stores it for the next build.
// Usage: node tools/order/run.mjs [seconds in all] [pattern of the targets' names]
import { readFileSync } from 'node:fs';
import { parseAst } from 'rollup/parseAst';
import { keyOf, marksOf, ranksOf, writeMarks } from './marks.mjs';
import { search } from './search.mjs';
import { listTargets } from './targets.mjs';
import { unitsOf } from './units.mjs';

const [seconds = 300, pattern = ''] = process.argv.slice(2);
const targets = listTargets().filter(({ name }) => new RegExp(pattern).test(name));
const length = targets.reduce((sum, { code }) => sum + code.length, 0);

/** Those of the file's own marks that a bundle has left out come last. */
function store(file, marks) {
  const code = readFileSync(file, 'utf8');
  const all = marksOf(
    code,
    unitsOf(parseAst(code).body).filter(({ isMovable }) => isMovable),
  );
  const ranks = ranksOf(all, marks).map((rank) => rank ?? marks.length);
  const places = [...all.keys()].sort((one, other) => ranks[one] - ranks[other]);
  if (all.length > 1)
    writeMarks(
      keyOf(file),
      places.map((place) => all[place]),
    );
}

for (const { name, code, units } of targets) {
  const { order, saved } = search(code, units, (seconds * code.length) / length);
  for (const file of new Set(order.flatMap(({ file }) => file || []))) {
    const own = order.filter((unit) => unit.file === file);
    store(file, marksOf(code, own));
  }
  if (saved) console.log(`${name}: ${saved} bytes fewer`);
}
