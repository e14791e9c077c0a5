import { check } from '../common/errors.js';
import type { BuilderConfig, VListItem } from './config.js';
import { Engine } from './engine.js';
import type { VListFeature } from './feature.js';
import { createListObject, destroy, type VList } from './list.js';
import { planSetup } from './setup.js';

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

const engines = new WeakMap<object, unknown>();

function configure<T>(
  engine: Engine<T>,
  list: VList<T>,
  config: BuilderConfig<T>,
  features: VListFeature<T>[],
): VList<T> {
  const setUp = planSetup(engine, list, config, features);
  const apply = (): void => {
    try {
      engine.replace(setUp);
    } catch (error) {
      destroy(engine);
      throw error;
    }
  };
  if (engine.isLive) engine.update(apply);
  else engine.start(apply);
  return list;
}

export function vlist<T = VListItem>(config: BuilderConfig<T>): VListBuilder<T> {
  const features: VListFeature<T>[] = [];
  const checkConfig = (): void => check(config, 'the config', config, 'an object with a container and an item');
  const builder: VListBuilder<T> = {
    use<Added>(feature: VListFeature<T, Added> | VListFeature<VListItem, Added>) {
      features.push(feature as VListFeature<T>);
      return builder as VListBuilder<T, Added>;
    },
    build() {
      checkConfig();
      const engine = new Engine<T>(config.rowHost);
      const list = createListObject(engine);
      engines.set(list, engine);
      return configure(engine, list, config, features);
    },
    rebuild(list) {
      checkConfig();
      const engine = engines.get(list) as Engine<T> | undefined;
      check(engine, 'the argument of rebuild', list, 'a list from build()');
      return configure(engine, list, config, features);
    },
  };
  return builder;
}
