import type { FacetFilter, Facets } from '../../builder/arrangement.js';
import { readField } from '../../values/field.js';
import { textOfEntry } from '../../values/entries.js';

/** What is chosen for one field. `true` stands for a checkbox with no value of its own. */
export interface Choice {
  field: string;
  values: readonly (string | true)[];
}

/** Whether a value of a field, as text, is among those chosen. */
export interface ChoiceTest {
  field: string;
  accepts: (text: string) => boolean;
}

export type ChoiceFilter = FacetFilter<unknown> & { readonly tests: readonly ChoiceTest[] };

const FALSE = /^(|false|0|no)$/i;

/** Servers want brackets after the name of a control that has several values. */
export function fieldOf(name: string): string {
  return name.replace(/\[\]$/, '');
}

function testOf({ field, values }: Choice): ChoiceTest {
  const chosen = new Set(values);
  const takesTrue = chosen.has(true);
  return { field, accepts: (text) => chosen.has(text) || (takesTrue && !FALSE.test(text)) };
}

/** Passes an item if each choice has a value that its field, or an entry of that, equals. */
export function filterOfChoices(choices: readonly Choice[], facets: Facets): ChoiceFilter {
  const tests = choices.map(testOf);
  const passes = (item: unknown): boolean => {
    for (let at = 0; at < tests.length; at++) {
      const { field, accepts } = tests[at] as ChoiceTest;
      const value = readField(item, field);
      if (!(Array.isArray(value) ? value.map(textOfEntry).some(accepts) : accepts(textOfEntry(value)))) return false;
    }
    return true;
  };
  return Object.assign(passes, { facets, tests });
}
