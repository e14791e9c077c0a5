// What `v-list` is under the export condition `development`.
import { createBuilder, type VListBuilder } from './builder/builder.js';
import type { BuilderConfig } from './builder/config.js';
import { BUILDER_NAMES, warningGate } from './builder/unknown-options.js';
import type { VListItem } from './core/data/model.js';

export * from './index.js';

/** As in production, but an option that is not known gets a warning. */
export function vlist<T = VListItem>(config: BuilderConfig<T>): VListBuilder<T> {
  return createBuilder(config, warningGate(BUILDER_NAMES));
}
