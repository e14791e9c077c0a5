// Reads files in Node, by the code that the element reads them with.
import assert from 'node:assert/strict';
import { ArrivingBytes } from '../../src/reading/arriving-bytes.ts';
import { readDelimited } from '../../src/reading/delimited.ts';
import { findItems } from '../../src/reading/find-items.ts';
import { readFile } from '../../src/reading/read-file.ts';
import { MORE_BYTES } from '../../src/reading/slices.ts';

export function factsOf({ type = '', name = 'sheet', lang, ...settings } = {}) {
  return {
    ...settings,
    name,
    contentType: type,
    language: () => lang,
    hasDelimitedSettings: !!settings.delimiter || settings.headerLine !== undefined,
    readDelimited: (text, reading) => readDelimited(text, settings, reading),
  };
}

/**
 * Gives `{ items, body }` or `{ message }`, with the `warnings` and the `settings` that those name.
 *
 * With `cuts`, the bytes come in pieces that end there, each when the reader has run dry. `counts` then has the number of
 * rows before each piece.
 */
export async function read(body, { cuts = [], ...options } = {}) {
  const whole = new Uint8Array(await new Blob([body]).arrayBuffer());
  const facts = factsOf(options);
  const bytes = new ArrivingBytes();
  const ends = [...cuts, whole.length];
  const counts = [];
  let rows;
  try {
    const work = readFile(bytes, facts, (shown) => (rows = shown));
    let step;
    while (!(step = work.next()).done) {
      if (step.value !== MORE_BYTES) continue;
      assert.ok(!bytes.isComplete, 'It waits beyond the end.');
      counts.push(rows?.items.length ?? 0);
      if (ends.length) bytes.add(whole.subarray(bytes.length, Math.max(bytes.length, ends.shift())));
      bytes.isComplete = !ends.length;
    }
    const { data, warnings } = step.value;
    return {
      items: findItems(data, options.itemsPath),
      body: data,
      warnings: warnings.map(([message]) => message),
      settings: warnings.map(([, setting]) => setting),
      counts,
    };
  } catch (error) {
    return { message: `v-list: ${facts.name} could not be read: ${error.message}.`, warnings: [], settings: [] };
  }
}

/** Compares as JSON, so that the order of the fields counts. */
export function assertItems({ items, message }, expected) {
  assert.equal(message ?? JSON.stringify(items), JSON.stringify(expected));
}

export function assertIncludes(text, ...parts) {
  for (const part of parts) assert.ok(text?.includes(part), `"${part}" is not in: ${text}`);
}

export function assertRefusal({ items, message }, ...parts) {
  assertIncludes(message ?? JSON.stringify(items), ...parts);
  assert.equal(items, undefined);
}

/** Seeded and quick, unless FUZZ_SECONDS asks for a long run from a new seed. */
export function runsOf(numRuns) {
  const seconds = Number(process.env.FUZZ_SECONDS);
  const length = seconds ? { numRuns: Infinity, interruptAfterTimeLimit: seconds * 1000 } : { numRuns, seed: 20_261 };
  return { ...length, includeErrorInReport: true };
}
