import type { FeatureCode } from '../../contract/host.js';
import { readDelimited } from '../../reading/delimited.js';
import type { CsvProperties } from './definition.js';

export default {
  attach(host) {
    const { element } = host;
    const onDoubt = (line: number): void =>
      host.warn(
        `line ${line} of ${element.src || 'the script child'} was taken for the header. Name its line with header-line, or 0 for none.`,
        'header-line',
      );
    host.provide({ readDelimited: (text) => readDelimited(text, element, onDoubt) });
    return {};
  },
} satisfies FeatureCode<CsvProperties>;
