import type { Warn } from '../common/errors.js';
import { suggestion } from '../common/suggestion.js';
import type { FeatureOptions, VListFeature } from './feature.js';

const CONFIG_NAMES =
  'container items overscan classPrefix ariaLabel orientation padding reverse follow interactive focusOnClick rowHost';

const INNER_NAMES = {
  item: 'height width heightShare widthShare estimatedHeight estimatedWidth gap striped template placeholder placeholderLabel renderRow releaseRow recycle key text',
  scroll: 'wheel wrap gutter idleTimeout element scrollbar',
};

function warnOfUnknown(warn: Warn, owner: string, [given, known, inner = {}]: FeatureOptions): void {
  const names = [...known.split(' '), ...Object.keys(inner)];
  for (const [name, value] of Object.entries(given ?? {})) {
    if (!names.includes(name)) warn(`${owner} has no option "${name}".${suggestion(name, names)}`);
    else if (inner[name]) warnOfUnknown(warn, `${owner}.${name}`, [value, inner[name]]);
  }
}

/** @param moreFields The fields that the config may have beyond the builder's own. */
export function warnOfUnknownOptions<T>(
  warn: Warn,
  config: object,
  moreFields: readonly string[],
  features: readonly VListFeature<T>[],
): void {
  warnOfUnknown(warn, 'config', [config, [CONFIG_NAMES, ...moreFields].join(' '), INNER_NAMES]);
  for (const feature of features) if (feature?.options) warnOfUnknown(warn, feature.name, feature.options);
}
