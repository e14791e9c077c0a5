import type { FacetFilter, Facets } from '../../builder/arrangement.js';
import { readField } from '../../values/field.js';
import { textOfEntry } from '../../values/entries.js';
import type { Kind } from '../../values/kind.js';
import { type Point, testOfPoint } from './bounds.js';

/** What is chosen for one field. `true` stands for a checkbox with no value of its own. */
export interface Choice {
  field: string;
  values: readonly (string | true)[];
  /** Those of the values that come from a control for a number, a date or a time. */
  points: readonly Point[];
}

/** Whether a value of a field is among those chosen. */
export interface ChoiceTest {
  field: string;
  accepts: (text: string, entry: unknown) => boolean;
}

export type ChoiceFilter = FacetFilter<unknown> & { readonly tests: readonly ChoiceTest[] };

const FALSE = /^(|false|-?0([.,]0+)?|no)$/i;

/** Servers want brackets after the name of a control that has several values. */
export function fieldOf(name: string): string {
  return name.replace(/\[\]$/, '');
}

function testOf({ field, values, points }: Choice, kindOf: (field: string) => Kind): ChoiceTest {
  const chosen = new Set(values);
  const takesTrue = chosen.has(true);
  const acceptsText = (text: string): boolean => chosen.has(text) || (takesTrue && !FALSE.test(text));
  if (!points.length) return { field, accepts: acceptsText };
  const tests = points.map((point) => testOfPoint(field, point, kindOf));
  return { field, accepts: (text, entry) => acceptsText(text) || tests.some((test) => test(entry)) };
}

/** Passes an item if each choice has a value that its field, or an entry of that, equals. */
export function filterOfChoices(
  choices: readonly Choice[],
  facets: Facets,
  kindOf: (field: string) => Kind,
): ChoiceFilter {
  const tests = choices.map((choice) => testOf(choice, kindOf));
  const passes = (item: unknown): boolean => {
    for (let at = 0; at < tests.length; at++) {
      const { field, accepts } = tests[at] as ChoiceTest;
      const value = readField(item, field);
      const isAccepted = Array.isArray(value)
        ? value.some((entry) => accepts(textOfEntry(entry), entry))
        : accepts(textOfEntry(value), value);
      if (!isAccepted) return false;
    }
    return true;
  };
  return Object.assign(passes, { facets, tests });
}
