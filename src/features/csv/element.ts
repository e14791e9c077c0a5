import type { FeatureCode } from '../../contract/host.js';
import { readDelimited } from '../../reading/delimited.js';
import type { CsvProperties } from './definition.js';

export default {
  attach(host) {
    host.provide({ readDelimited: (text, reading) => readDelimited(text, host.element, reading) });
    return {};
  },
} satisfies FeatureCode<CsvProperties>;
