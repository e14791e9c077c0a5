import { check } from '../common/errors.js';
import type { VListItem } from '../core/data/model.js';
import type { BuilderConfig } from './config.js';
import { overlaid } from './feature-list.js';
import type { VListFeature } from './feature.js';
import type { VList } from './list.js';
import { Setup, setups } from './setup.js';

/** `Methods` collects the methods of the features that were added. */
export interface VListBuilder<T = VListItem, Methods = unknown> {
  use<Added>(feature: VListFeature<T, Added>): VListBuilder<T, Methods & Added>;
  /** A feature that was made apart from the builder has the default item type. */
  use<Added>(feature: VListFeature<VListItem, Added>): VListBuilder<T, Methods & Added>;
  /** Draws the first rows before it returns. */
  build(): VList<T> & Methods;
  /**
   * Gives an existing list this config and these features in place of its own, and returns it.
   * Its rows, position, focus, selection and loaded pages are kept, and so are its items unless the
   * config has some. A destroyed list comes back where it was.
   */
  rebuild(list: VList<T>): VList<T> & Methods;
}

/**
 * @param featuresOf Gives the features that the config itself calls for. One that is used takes the place of its namesake.
 * @param moreFields The fields that the config may have beyond the builder's own.
 */
export function createBuilder<T>(
  config: BuilderConfig<T>,
  featuresOf: () => VListFeature<T>[],
  moreFields: readonly string[] = [],
): VListBuilder<T> {
  let used: VListFeature<T>[] = [];
  const configure = (existing: Setup<T> | undefined): VList<T> => {
    check(config, 'the config', config, 'an object with a container and an item');
    const setup = existing ?? new Setup<T>({ rowHost: config.rowHost });
    // Those that were used come first, so that a message about a conflict starts with one that the caller has written.
    const features = [...new Set([...used, ...overlaid(featuresOf(), used)])];
    return setup.configure(config, features, moreFields);
  };
  const builder: VListBuilder<T> = {
    use<Added>(feature: VListFeature<T, Added> | VListFeature<VListItem, Added>) {
      used = overlaid(used, [feature as VListFeature<T>]);
      return builder as VListBuilder<T, Added>;
    },
    build: () => configure(undefined),
    rebuild(list) {
      const setup = setups.get(list) as Setup<T> | undefined;
      check(setup, 'the argument of rebuild', list, 'a list from build()');
      return configure(setup);
    },
  };
  return builder;
}
