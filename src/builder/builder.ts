import { check } from '../common/errors.js';
import type { VListItem } from '../core/data/model.js';
import { withListbox } from '../features/listbox/feature.js';
import type { BuilderConfig } from './config.js';
import type { VListFeature } from './feature.js';
import { GATE } from './validation.js';
import type { VList } from './list.js';
import { withScrollElement } from '../features/page/page-scroller.js';
import { type Gate, Setup, setups } from './setup.js';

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

export function createBuilder<T>(config: BuilderConfig<T>, gate: Gate): VListBuilder<T> {
  /** By name. Of a feature that is used twice, the later one counts. */
  const features = new Map<string, VListFeature<T>>();
  const configure = (existing: Setup<T> | undefined): VList<T> => {
    check(config, 'the config', config, 'an object with a container and an item');
    const setup = existing ?? new Setup<T>(config.rowHost);
    // Two fields of the config stand for features.
    const { wheel, element } = config.scroll ?? {};
    const implied: VListFeature<T>[] = (config.interactive ?? true) ? [withListbox()] : [];
    if (element) implied.push(withScrollElement());
    check(wheel !== 'any' || features.has('withExtras'), 'scroll.wheel', wheel, 'a boolean without withExtras()');
    check(
      !(element as Node | undefined)?.parentElement || features.has('withPage'),
      'scroll.element',
      element,
      'window without withPage()',
    );
    return setup.configure(config, [...implied, ...features.values()], gate);
  };
  const builder: VListBuilder<T> = {
    use<Added>(feature: VListFeature<T, Added> | VListFeature<VListItem, Added>) {
      features.set(feature?.name, feature as VListFeature<T>);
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

export function vlist<T = VListItem>(config: BuilderConfig<T>): VListBuilder<T> {
  return createBuilder(config, GATE);
}
