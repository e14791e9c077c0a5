import { createBuilder, type VListBuilder } from './builder/builder.js';
import type { BuilderConfig } from './builder/config.js';
import type { VListFeature } from './builder/feature.js';
import type { VListItem } from './core/data/model.js';
import { withAnyWheel } from './features/any-wheel/feature.js';
import { withFollowEvents } from './features/follow/feature.js';
import { withListbox } from './features/listbox/feature.js';
import { withPage } from './features/page/feature.js';

/** The features that fields of the builder's own config stand for. */
export function impliedFeatures<T>({
  interactive = true,
  follow,
  reverse,
  scroll,
}: BuilderConfig<T>): VListFeature<T>[] {
  const features: VListFeature<T>[] = [];
  if (interactive) features.push(withListbox());
  if (follow || reverse) features.push(withFollowEvents());
  if (scroll?.wheel === 'any') features.push(withAnyWheel());
  if (scroll?.element) features.push(withPage());
  return features;
}

export function vlist<T = VListItem>(config: BuilderConfig<T>): VListBuilder<T> {
  return createBuilder(config, () => impliedFeatures(config));
}
