import { readField } from '../../common/field.js';

/** How deep a wrapper is searched for the array of items. */
const SEARCH_DEPTH = 4;
const TOKEN =
  /\s*(?:([{}[\],:])|("(?:[^"\\\p{Cc}]|[\x7f-\x9f]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*")|(-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?|true|false|null|NaN|-?Infinity))/uy;

/** The line on which JSON breaks. Browsers differ in whether their own message says. */
function lineOfFault(text: string): number {
  const open: string[] = [];
  /** The kinds of token that may come next: punctuation as itself, `k` a key, `v` a value. */
  let expected = 'v';
  let end = 0;
  for (TOKEN.lastIndex = 0; ; end = TOKEN.lastIndex) {
    const [match, mark, string] = TOKEN.exec(text) ?? [];
    const kind = string && expected.includes('k') ? 'k' : !mark || '{['.includes(mark) ? 'v' : mark;
    if (!match || !expected.includes(kind)) break;
    if (mark === '{' || mark === '[') open.push(mark === '{' ? '}' : ']');
    else if (mark === '}' || mark === ']') open.pop();
    const closer = open.at(-1);
    const after: Record<string, string> = { '{': 'k}', '[': 'v]', ':': 'v', ',': closer === '}' ? 'k' : 'v', k: ':' };
    expected = after[mark ?? kind] ?? (closer ? `,${closer}` : '');
  }
  const faultAt = end + Math.max(0, text.slice(end).search(/\S/));
  return text.slice(0, faultAt).split(/\r\n?|\n/).length;
}

/** Python writes NaN and Infinity, which JSON lacks, for missing numbers. They are read as null. */
function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    if (!/NaN|Infinity/.test(text)) throw error;
    return JSON.parse(
      text.replace(/("[^"\\]*(?:\\.[^"\\]*)*")|NaN|-?Infinity/g, (_, string?: string) => string ?? 'null'),
    );
  }
}

function parseLines(text: string): unknown[] | undefined {
  const values: unknown[] = [];
  for (const [place, line] of text.split(/\r\n?|\n/).entries()) {
    try {
      // Files that were joined keep the byte-order mark of each, which trimming removes.
      if (line.trim()) values.push(parseJson(line.trim()));
    } catch (error) {
      if (!values.length) return undefined;
      throw new Error(`it is broken JSON Lines, at line ${place + 1} (${(error as Error).message})`, { cause: error });
    }
  }
  return values;
}

/** Reads JSON or JSON Lines. What it throws completes the sentence "… could not be read:". */
export function parseData(text: string): unknown {
  const trimmed = text.trim();
  if (!trimmed) throw new Error('it is empty');
  if (trimmed.startsWith('<')) throw new Error('it is an HTML or XML page, not JSON');
  try {
    return parseJson(trimmed);
  } catch (error) {
    const lines = parseLines(text);
    if (lines) return lines;
    if (/^[^{[\r\n][^\r\n]*[,;\t]/.test(trimmed) && !trimmed.startsWith('/')) {
      throw new Error('it looks like CSV, not JSON. Convert it to JSON or JSON Lines', { cause: error });
    }
    throw new Error(`it is broken JSON, at line ${lineOfFault(text)} (${(error as Error).message})`, { cause: error });
  }
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && !!value && !Array.isArray(value);
}

function arraysIn(value: unknown, path: string, depth: number): [string, unknown[]][] {
  if (Array.isArray(value)) return [[path, value]];
  if (!depth || !isObject(value)) return [];
  return Object.entries(value).flatMap(([name, inner]) => arraysIn(inner, path ? `${path}.${name}` : name, depth - 1));
}

/**
 * The array of items in a parsed file: the one at `path`, or else the one array of objects.
 *
 * @param isLines Whether the file is JSON Lines by its name, so that a lone object is its one item.
 */
export function findItems(data: unknown, path: string | undefined, isLines = false): unknown[] {
  if (isLines && !path && isObject(data)) return [data];
  const arrays = arraysIn(data, '', SEARCH_DEPTH);
  const list = (found: typeof arrays): string =>
    found
      .slice(0, 20)
      .map(([name]) => `"${name}"`)
      .join(', ');
  if (path) {
    const items = readField(data, path);
    if (Array.isArray(items)) return items;
    throw new Error(
      `it has no array at the items-path "${path}"${isObject(data) && arrays.length ? `. It has ${list(arrays)}` : ''}`,
    );
  }
  const ofObjects = arrays.filter(([, items]) => items.some(isObject));
  const named = arrays.filter(([name]) => /\b(items|results|data|rows|records)$/.test(name));
  const filled = named.length ? named : arrays.filter(([, items]) => items.length);
  // An empty page of results often comes with other arrays that are empty too.
  const candidates = ofObjects.length ? ofObjects : filled.length ? filled : arrays.slice(0, 1);
  if (candidates.length > 1) throw new Error(`it has several arrays: ${list(candidates)}. Name one with items-path`);
  if (!candidates[0]) throw new Error('it has no array of items');
  return candidates[0][1];
}
