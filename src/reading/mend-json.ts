// Each repair leaves every line where it was, so that a fault that remains is reported at its true line.

const STRING = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"?/;
/** One that never closes matches too, so that it is searched to its end only once. */
export const COMMENT = /(?:#|(?<!:)\/\/).*|\/\*[^]*?(?:\*\/|$)/;
const LONG_INTEGER = /(?<![\w.+-])-?[1-9]\d{15,}(?![\w.])/;
/** A quick test for a whole number that may lie above 2^53. */
const MAY_BE_ROUNDED = /[:,[]\s*-?(9|\d\d)\d{15}/;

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

/** Whether a text that has been through `withoutComments` ends inside a comment. */
export function endsInComment(text: string): boolean {
  return replaceOutsideStrings(text, /\/\*/, () => '') !== text;
}

/** Thrown once for a file, to have it read again: its integers above 2^53 are text from now on. */
export class RoundedInteger extends Error {}

/** Parses the parts of one file as JSON, and mends those that need it. */
export class JsonMender {
  /** If one of them would lose digits, all integers above 2^53 become text, so that a file's ids are of one type. */
  #quotesIntegers = false;

  /** `undefined` for a part that needs mending. */
  parsePlain(text: string): unknown {
    try {
      return MAY_BE_ROUNDED.test(text) || /^-?\d{16}/.test(text) ? undefined : JSON.parse(text);
    } catch {
      return undefined;
    }
  }

  /** Takes out comments and trailing commas. Python writes NaN and Infinity for missing numbers, which become null. */
  mend(text: string): string {
    const mended = replaceOutsideStrings(withoutComments(text), /,(?=\s*[\]}])|NaN|-?Infinity/, (found) =>
      found === ',' ? ' ' : 'null',
    );
    return replaceOutsideStrings(mended, LONG_INTEGER, (digits) => this.#spell(digits));
  }

  #spell(digits: string): string {
    if (this.#quotesIntegers) return Number.isSafeInteger(Number(digits)) ? digits : `"${digits}"`;
    if (`${Number(digits)}` === digits) return digits;
    this.#quotesIntegers = true;
    throw new RoundedInteger();
  }
}
