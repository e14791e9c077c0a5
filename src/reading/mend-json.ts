// Each repair leaves every line where it was, so that a fault that remains is reported at its true line.

const STRING = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"?/;
/** One that never closes matches too, so that it is searched to its end only once. */
const COMMENT = /(?:#|(?<!:)\/\/).*|\/\*[^]*?(?:\*\/|$)/;
const LONG_INTEGER = /(?<![\w.+-])-?[1-9]\d{15,}(?![\w.])/;

function replaceOutsideStrings(text: string, pattern: RegExp, replace: (found: string) => string): string {
  if (!pattern.test(text)) return text;
  return text.replace(new RegExp(`${STRING.source}|${pattern.source}`, 'g'), (found) =>
    found[0] === '"' ? found : replace(found),
  );
}

export function withoutComments(text: string): string {
  return replaceOutsideStrings(text, COMMENT, (comment) =>
    comment[1] === '*' && comment[0] === '/' && !comment.endsWith('*/') ? comment : comment.replace(/.+/g, ' '),
  );
}

/** If one of them would lose digits, all integers above 2^53 become text, so that a file's ids are of one type. */
function withWholeIntegers(text: string): string {
  let isRounded = false;
  const quoted = replaceOutsideStrings(text, LONG_INTEGER, (digits) => {
    isRounded ||= `${Number(digits)}` !== digits;
    return Number.isSafeInteger(Number(digits)) ? digits : `"${digits}"`;
  });
  return isRounded ? quoted : text;
}

/** Takes out comments and trailing commas. Python writes NaN and Infinity for missing numbers, which become null. */
export function mendJson(text: string): string {
  return withWholeIntegers(
    replaceOutsideStrings(withoutComments(text), /,(?=\s*[\]}])|NaN|-?Infinity/, (found) =>
      found === ',' ? ' ' : 'null',
    ),
  );
}
