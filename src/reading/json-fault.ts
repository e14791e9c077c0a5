const TOKEN =
  /\s*(?:([{}[\],:])|("(?:[^"\\\p{Cc}]|[\x7f-\x9f]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*")|(-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?|true|false|null))/uy;

/** The position at which JSON breaks. Browsers differ in whether their own message says. */
export function positionOfFault(text: string): number {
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
  return end + Math.max(0, text.slice(end).search(/\S/));
}
