/**
 * Sends a fault to the `error` event.
 *
 * @param context Says where it happened.
 * @param onceAs Names a fault that is to be reported only the first time.
 */
export type Report = (error: unknown, context: string, onceAs?: string) => void;

/**
 * Tells of a guess or a doubt, once for each message.
 *
 * @param message A whole sentence that a page can show to its reader.
 * @param setting The attribute that settles the doubt, if one does.
 */
export type Warn = (message: string, setting?: string) => void;

function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return 'an array';
  return value && typeof value === 'object' ? 'an object' : String(value);
}

export function listError(message: string, cause?: unknown): Error {
  return new Error(`v-list: ${message}`, cause === undefined ? {} : { cause });
}

export function badValue(field: string, value: unknown, allowed: string): Error {
  return listError(`${field} must be ${allowed}, but is ${describe(value)}.`);
}

export function check(isValid: unknown, field: string, value: unknown, allowed: string): asserts isValid {
  if (!isValid) throw badValue(field, value, allowed);
}

export function checkChoice(field: string, value: unknown, choices: readonly unknown[]): void {
  check(choices.includes(value), field, value, `one of ${choices.join(', ')}`);
}

export function toError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error(String((thrown as Error)?.message ?? thrown), { cause: thrown });
}
