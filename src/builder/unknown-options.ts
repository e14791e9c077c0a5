import { suggestion } from '../common/suggestion.js';
import { warnOnce } from '../common/warn-once.js';
import type { FeatureOptions } from './feature.js';
import { GATE } from './validation.js';
import type { Gate } from './setup.js';

export const BUILDER_NAMES =
  'container items overscan classPrefix ariaLabel orientation padding reverse follow interactive focusOnClick rowHost';

/** What `createList` and the element's `config` take. */
export const LIST_NAMES = `${BUILDER_NAMES} layout grid masonry table adapter loading paging groups filter sort maxItems selection checkboxes scrollbar page scale snapshots features`;

const INNER_NAMES = {
  item: 'height width estimatedHeight estimatedWidth gap striped template placeholder placeholderLabel renderRow releaseRow recycle key text',
  scroll: 'wheel wrap gutter idleTimeout element scrollbar',
};

function warnOfUnknown(list: object, owner: string, [given, known, inner = {}]: FeatureOptions): void {
  const names = [...known.split(' '), ...Object.keys(inner)];
  for (const [name, value] of Object.entries(given ?? {})) {
    if (!names.includes(name)) warnOnce(list, `${owner} has no option "${name}".`, suggestion(name, names));
    else if (inner[name]) warnOfUnknown(list, `${owner}.${name}`, [value, inner[name]]);
  }
}

/** A gate that also warns of the options that are not known. `names` are the fields that the config may have. */
export function warningGate(names: string): Gate {
  return {
    ...GATE,
    warnOfOptions(list, config, features) {
      warnOfUnknown(list, 'config', [config, names, INNER_NAMES]);
      for (const feature of features) if (feature?.options) warnOfUnknown(list, feature.name, feature.options);
    },
  };
}
