import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';

const FOLDER = 'node_modules/.cache/v-list';
const TOOLS = ['package-lock.json', 'tools/build/short-names.mjs', 'tools/build/frequent-names.mjs'];
const tools = TOOLS.reduce((hash, path) => hash.update(readFileSync(path)), createHash('sha256'));

/** The result of slow work, as JSON, from an earlier build if that had the same inputs and tools. */
export async function remembered(inputs, work) {
  const path = `${FOLDER}/${tools.copy().update(JSON.stringify(inputs)).digest('hex')}.json`;
  if (existsSync(path)) return JSON.parse(readFileSync(path, 'utf8'));
  const result = await work();
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(path, JSON.stringify(result));
  return result;
}
