import { DELIMITED_SCRIPT } from '../../contract/data-source.js';
import type { FeatureDefinition, Situation } from '../../contract/definition.js';
import { count, type PropertiesOf, text } from '../../contract/settings.js';
import type { FilesProperties } from '../files/definition.js';

const settings = {
  delimiter: { ...text, rereads: true },
  headerLine: { ...count(0), rereads: true },
};

export type CsvProperties = PropertiesOf<typeof settings>;

/** A file whose name does not tell has the code fetched when its text turns out to be CSV. */
function isNamedAsCsv({ element, dataKind }: Situation<FilesProperties>): boolean {
  if (dataKind === 'script') return !!element.querySelector(DELIMITED_SCRIPT);
  return /\.[ct]sv\b/i.test((element.file as Partial<File> | undefined)?.name ?? element.src ?? '');
}

export default {
  name: 'csv',
  phase: 'data',
  settings,
  isNeeded: (situation: Situation<CsvProperties & FilesProperties>) => isNamedAsCsv(situation),
} satisfies FeatureDefinition<CsvProperties & FilesProperties>;
