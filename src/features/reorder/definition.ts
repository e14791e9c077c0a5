import type { FeatureDefinition } from '../../contract/definition.js';
import { callback, type PropertiesOf, type Setting, text, toFlag, toWord } from '../../contract/settings.js';
import type { ReorderConfig } from './config.js';

const reorderable: Setting<boolean | 'manual'> = {
  initial: false,
  allowed: 'empty, true, false, auto or manual',
  parse(given) {
    const word = toWord(given);
    if (word === 'manual') return word;
    return typeof word === 'string' && !/^(|true|false|auto|reorderable)$/.test(word) ? undefined : toFlag(given);
  },
};

const settings = {
  reorderable,
  reorderGroup: text,
  canDrop: { ...callback<NonNullable<ReorderConfig<unknown>['canDrop']>>(), isLookedUp: true },
};

export type ReorderProperties = PropertiesOf<
  typeof settings,
  { reorder: ReorderConfig<unknown> | boolean | undefined }
>;

export default {
  name: 'reorder',
  phase: 'controls',
  settings,
  configFields: ['reorder'],
  events: ['reorder:start', 'reorder:end', 'reorder:leave', 'reorder:cancel'],
  isNeeded: ({ element, options }) => !options.isDisabled && (element.config?.reorder ?? element.reorderable),
} satisfies FeatureDefinition<ReorderProperties>;
