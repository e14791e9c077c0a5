// The kinds of setting, from which a feature's definition makes its attributes and properties.
import { isLength } from '../common/numbers.js';

/** How one property of the element, and its attribute, reads what it is given. */
export interface Setting<Value = unknown> {
  /** The value while it is not set. */
  initial?: Value;
  /** Completes "… must be", in the message for a bad value. */
  allowed: string;
  /** Returns `undefined` for a bad value. */
  parse(given: unknown): Value | undefined;
  /** False for a property that has no attribute. */
  attribute?: false;
  /** Has the attribute follow the property, for a form or a selector to read. */
  reflect?: boolean;
  /** Set where a form reads the effect of a change in the same task, so that it cannot wait for the next update. */
  isFormState?: boolean;
  /** Set where a change has the file or the script child read again. */
  rereads?: boolean;
  /** A page restyles the list along with this setting, and the browser then scrolls by itself, which is not the reader's doing. */
  displaces?: boolean;
  /** Set on a callback that is looked up each time that it is called, so that a new one needs no new config. */
  isLookedUp?: boolean;
}

/** The properties that some settings give the element, and the fields of its `config` property that go with them. */
export type PropertiesOf<Settings, Config = unknown> = {
  readonly [Name in keyof Settings]: Settings[Name] extends Setting<infer Value> ? Value : never;
} & { readonly config: Partial<Config> | undefined };

/** An attribute's value may have any case, and spaces around it. */
export function toWord(given: unknown): unknown {
  return typeof given === 'string' ? given.trim().toLowerCase() : given;
}

/** Takes a number, or text such as `40` and `40px`. */
export function toLength(given: unknown): number | undefined {
  const number = typeof given === 'string' ? Number(/^\s*(\S+?)\s*(px)?\s*$/i.exec(given)?.[1]) : given;
  return isLength(number) ? number : undefined;
}

export function toCount(given: unknown, least: number, most = Infinity): number | undefined {
  const number = toLength(given) ?? NaN;
  return Number.isInteger(number) && number >= least && number <= most ? number : undefined;
}

export function toFlag(given: unknown): boolean {
  // Templates and server renderers write a false value out as a word.
  return toWord(given) !== 'false' && (given === '' || !!given);
}

export function withInitial<Value>(initial: Value, setting: Setting<Value | undefined>): Setting<Value> {
  return { ...setting, initial };
}

/** One of some words. The first is the default. */
export function choice<const Word extends string>(...words: [Word, ...Word[]]): Setting<Word> {
  return {
    initial: words[0],
    allowed: `one of ${words.join(', ')}`,
    parse: (given) => words.find((word) => word === toWord(given)),
  };
}

export const flag: Setting<boolean> = { initial: false, allowed: 'empty, true or false', parse: toFlag };

export const text: Setting<string | undefined> = {
  allowed: 'text',
  parse: (given) => (typeof given === 'object' && !(given instanceof URL) ? undefined : String(given)),
};

export const size: Setting<number | undefined> = {
  allowed: 'a number of pixels above 0',
  parse: (given) => toLength(given) || undefined,
};

export function count(least: number): Setting<number | undefined> {
  return { allowed: `a whole number, ${least} or more`, parse: (given) => toCount(given, least) };
}

export function textOrFunction<Value>(): Setting<Value | undefined> {
  return {
    allowed: 'text, or a function',
    parse: (given) => (typeof given === 'function' || typeof given === 'string' ? (given as Value) : undefined),
  };
}

/** A property with no attribute, which takes what passes `test`. */
export function property<Value>(
  allowed: string,
  test: (given: Record<string, unknown>) => boolean,
): Setting<Value | undefined> {
  return {
    attribute: false,
    allowed,
    parse: (given) => (test(given as Record<string, unknown>) ? (given as Value) : undefined),
  };
}

export function object<Value>(): Setting<Value | undefined> {
  return property('an object', (given) => typeof given === 'object');
}

export function callback<Value>(): Setting<Value | undefined> {
  return property('a function', (given) => typeof given === 'function');
}

export function attributeOf(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}
