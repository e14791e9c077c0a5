import type { FeatureDefinition } from '../../contract/definition.js';
import { type PropertiesOf, type Setting, toFlag, toWord } from '../../contract/settings.js';
import type { SortFromProperties } from '../sort-from/definition.js';
import type { TableProperties } from '../table/definition.js';

const urlState: Setting<boolean | string> = {
  initial: false,
  allowed: 'empty, or a prefix for the names',
  parse(given) {
    if (typeof given === 'string' && !/^(|true|false)$/.test(toWord(given) as string)) return given;
    return typeof given === 'object' ? undefined : toFlag(given);
  },
};

const settings = { urlState };

export type UrlStateProperties = PropertiesOf<typeof settings> & SortFromProperties & Pick<TableProperties, 'sortable'>;

export default {
  name: 'url-state',
  phase: 'controls',
  settings,
  isNeeded: ({ element }) => element.urlState,
} satisfies FeatureDefinition<UrlStateProperties>;
