import type { FeatureDefinition } from '../../contract/definition.js';
import { isNamedAsCsv } from '../csv/definition.js';

/** A file that turns out not to be plain JSON has the code fetched too. */
export default {
  name: 'parsers',
  phase: 'data',
  isNeeded: (situation) => situation.dataKind === 'script' || isNamedAsCsv(situation),
} satisfies FeatureDefinition;
