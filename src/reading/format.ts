import { withoutComments } from './mend-json.js';

/** How many characters are looked at to tell a format. */
const START_LENGTH = 10_000;
const JSON_LINE = /^([{[].*|"([^"\\]|\\.)*"|[-\d][\d.e+-]*|true|false|null|NaN|)$/;

/** Takes off the code fence that comes along from a chat or a README. The lines keep their numbers. */
export function withoutFence(text: string): string {
  return /^\s*```/.test(text) ? text.replace(/```\w*/, '').replace(/```\s*$/, '') : text;
}

/**
 * Whether a text is CSV or the like, rather than JSON. It throws for one that is neither.
 *
 * @param isDeclared Whether its name, its type or a `delimiter` says so. Those can be wrong, so the text has a say.
 */
export function isDelimited(text: string, isDeclared: boolean): boolean {
  const start = text.trimStart().slice(0, START_LENGTH);
  if (start.startsWith('<') && (!isDeclared || /^<([!?]|html)/i.test(start) || text.trimEnd().endsWith('>')))
    throw new Error('it is an HTML or XML page, not JSON or CSV');
  // eslint-disable-next-line no-control-regex -- Workbooks and archives have these in their first bytes.
  if (/^[^]{0,30}[\x01-\x08]/.test(start)) throw new Error('it is not text. Save a workbook as CSV');
  if (isDeclared) return !/^([{[]\s*["{[]|$)/.test(start);
  const lines = withoutComments(start)
    .trim()
    .split(/[\r\n]+/, 2);
  // A script around JSON makes it broken JSON, not a header. One plain value alone may be a title.
  return !/^[{[]|[{[]\s*["{]/.test(lines[0] as string) && !lines.every((line) => JSON_LINE.test(line.trim()));
}
