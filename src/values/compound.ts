import { remembering } from './remember.js';
import { BARE_M, scalesFor } from './scales.js';
import { type Affixes, affixReaderOf, DIGITS } from './units.js';

const COMPOUND = /^-?\d{1,3} ?\p{L}+\.?,? ?(?:\d{1,3}(?:\.\d+)? ?\p{L}+\.?,? ?){1,4}$/u;
const NUMBER = /\d+(?:\.\d+)?/g;
/** French leaves out the unit of the minutes. */
const HOURS_AND_MINUTES = /^\d{1,3} ?h ?[0-5]\d$/;

interface Form {
  affixes: Affixes;
  /** Of each unit, in the first. */
  sizes: number[];
}

/** Reads a pattern such as "#h #m". Its units are of one scale, and each is smaller than the one before. */
function formOf(pattern: string, locale: string | undefined): Form | undefined {
  const endings = pattern.split(DIGITS).slice(1);
  const units = endings.map((ending) => affixReaderOf(locale)(DIGITS + ending.replace(/,? ?$/, ''))?.unit ?? '');
  // Right after days, as in "2d 5m", it is a minute.
  const followsDays = units.join().endsWith(`day,${BARE_M}`);
  const has = (unit: string): boolean => units.includes(unit) || (unit === 'minute' && followsDays);
  const scale = scalesFor(has).find((each) => units.every((unit) => unit in each));
  if (!scale) return undefined;
  const sizes = units.map((unit) => scale[unit] as number);
  if (sizes.some((size, at) => size >= (sizes[at - 1] ?? Infinity))) return undefined;
  const first = sizes[0] as number;
  // By its size, so that a bare m keeps the meaning that it has here.
  const unit = Object.keys(scale).find((name) => scale[name] === first) as string;
  return { affixes: { factor: 1, family: 'measure', unit }, sizes: sizes.map((size) => size / first) };
}

const formReaderOf = /* @__PURE__ */ remembering((locale: string | undefined) =>
  remembering((pattern: string) => formOf(pattern, locale)),
);

/** Reads "1h 30m" or "5 ft 10 in" as an amount of its first unit. */
export function compoundIn(given: string, locale: string | undefined): [number, Affixes] | undefined {
  const text = HOURS_AND_MINUTES.test(given) ? `${given}min` : given;
  const form = COMPOUND.test(text) ? formReaderOf(locale)(text.replace(NUMBER, DIGITS)) : undefined;
  if (!form) return undefined;
  const counts = text.match(NUMBER) as string[];
  const sum = form.sizes.reduce((all, size, at) => all + Number(counts[at]) * size, 0);
  return [text.startsWith('-') ? -sum : sum, form.affixes];
}
