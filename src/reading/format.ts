import { withoutComments } from './mend-json.js';

/** How many characters, and how many lines among them, are looked at to tell a format. */
const START_LENGTH = 10_000;
const START_LINES = 50;
const STRING = /"(?:[^"\\]|\\.)*"/g;
const PLAIN_VALUE = /^("([^"\\]|\\.)*"|[-\d][\d.e+-]*|true|false|null|NaN)$/;
/** Also with a script around it, which makes it broken JSON and no header. */
const STARTS_JSON = /^[{[]|[{[]\s*["{]/;

/** Whether a line leaves a bracket open, as the first line of a longer JSON document does. */
function leavesOpen(line: string): boolean {
  const bare = line.replace(STRING, '');
  return bare.split(/[{[]/).length > bare.split(/[}\]]/).length;
}

function isMarkup(start: string, text: string, isDeclared: boolean): boolean {
  if (!start.startsWith('<')) return false;
  return /^<([!?]|html)/i.test(start) || text.trimEnd().endsWith('>') || (!isDeclared && /<\/|\/>|="/.test(start));
}

/**
 * Whether the start of a text is that of CSV or the like, rather than JSON. It throws for one that is neither.
 *
 * @param isDeclared Whether its name, its type or a setting says so. Those can be wrong, so the text has a say.
 */
export function isDelimited(text: string, isDeclared: boolean): boolean {
  const start = text.trimStart().slice(0, START_LENGTH);
  if (isMarkup(start, text, isDeclared)) throw new Error('it is an HTML or XML page, not JSON or CSV');
  if (isDeclared && !/^([{[]\s*["{[]|$)/.test(start)) return true;
  const lines = withoutComments(start)
    .trim()
    .split(/\s*[\r\n]\s*/, START_LINES);
  const first = lines[0] as string;
  if (!first || (STARTS_JSON.test(first) && leavesOpen(first))) return false;
  // The first line alone does not decide: a title may happen to be JSON, and JSON Lines may have a broken line.
  const others = lines.filter((line) => !PLAIN_VALUE.test(line));
  if (!STARTS_JSON.test(first)) {
    const objects = others.filter((line) => /^\{\s*".*\}$/.test(line)).length;
    return others.length > 0 && (objects < 2 || objects * 2 < others.length);
  }
  const rows = others.slice(1).filter((line) => !/^(\{|\[.*\],?$|\/\*)|":/.test(line)).length;
  return rows > 0 && rows * 2 >= others.length;
}
