import { existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { Comparison, IN, OUT } from './comparison.js';
import { missingExports, pairTypes } from './program.js';
import { readRecord } from './record.js';

/** A record has the names of these, and no types: the props of a component follow from the element's settings. */
const isComponent = ({ entry }) => /^v-list\/(react|vue|svelte|solid)$/.test(entry);

/** Lists what a release's record promises and the built package in `folder` does not keep. */
export function findBreaks(record, folder) {
  const { entries, declarations } = readRecord(record);
  const { exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const breaks = [];
  const names = [];
  for (const [path, exported] of entries) {
    const entry = posix.join('v-list', path);
    const target = exports[path];
    const files = typeof target === 'string' ? [target] : [target?.default, target?.types];
    if (!files.every((file) => file && existsSync(join(folder, file)))) breaks.push(`${entry} is gone`);
    else names.push(...exported.map((name) => ({ entry, name, file: join(folder, files.at(-1)) })));
  }

  for (const { entry, name } of missingExports(names.filter(isComponent)))
    breaks.push(`${entry} no longer has ${name}`);

  const typed = names.filter((each) => !isComponent(each));
  const { program, pairs } = pairTypes(declarations, typed, folder);
  const comparison = new Comparison(program);
  // Values come first, because the functions and classes show which way each type flows.
  const [values, types] = [pairs.filter(({ operator }) => operator), pairs.filter(({ operator }) => !operator)];
  for (const { entry, name, operator, list, released, current } of [...values, ...types]) {
    const flows = operator ? [OUT] : (comparison.flowsOf(released) ?? [IN]);
    if (current) for (const flow of [...flows]) breaks.push(...comparison.compare(released, current, flow, name));
    else breaks.push(`${entry} no longer has ${operator}${name}${list}`);
  }
  return [...new Set(breaks)];
}
