import { DELIMITED_SCRIPT } from '../../contract/data-source.js';
import type { FeatureDefinition, Situation } from '../../contract/definition.js';
import { count, type PropertiesOf, text } from '../../contract/settings.js';

const settings = {
  delimiter: { ...text, rereads: true },
  headerLine: { ...count(0), rereads: true },
};

export type CsvProperties = PropertiesOf<typeof settings>;

/** A file whose name does not tell has the code fetched when its text turns out to be CSV. */
export function isNamedAsCsv({ element, dataKind }: Situation<unknown>): boolean {
  return dataKind === 'script' ? !!element.querySelector(DELIMITED_SCRIPT) : /\.[ct]sv\b/i.test(element.src ?? '');
}

export default {
  name: 'csv',
  phase: 'data',
  settings,
  isNeeded: (situation: Situation<CsvProperties>) => isNamedAsCsv(situation),
} satisfies FeatureDefinition<CsvProperties>;
