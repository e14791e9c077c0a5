import type { Filter } from '../../builder/arrangement.js';
import { builtIn } from '../../builder/built-in.js';
import { addMethods, type FeatureContext } from '../../builder/context.js';
import type { VListFeature } from '../../builder/feature.js';
import type { FilterMethods } from '../../builder/methods.js';
import { check } from '../../common/errors.js';
import type { VListItem } from '../../core/data/model.js';
import { withView } from '../view/feature.js';
import { type FilterConfig, Filtering, type FilterSetup } from './filtering.js';

function checkFilter(field: string, filter: unknown): void {
  check(/string|function/.test(typeof (filter ?? '')), field, filter, 'text, a function or null');
}

/** `withFilter`, with what only the element gives it. */
export function filterFeature<T>(config: FilterSetup<T>): VListFeature<T, FilterMethods<T>> {
  return builtIn({
    name: 'withFilter',
    phase: 'filter',
    requires: [withView()],
    check: () => checkFilter('withFilter filter', config.filter),
    setup(context: FeatureContext<T>) {
      const { dom, emitter, points, extend, update } = context;
      const filtering = context.retain('vlist:filtering', () => new Filtering<T>());
      if (config.filter !== filtering.config.filter) filtering.own = config.filter ?? undefined;
      Object.assign(filtering, { context, config });
      if (!filtering.region.parentNode) dom.root.append(filtering.region);
      extend('view', filtering.extension);
      extend('frame', {
        onFrame: filtering.onFrame,
        connect() {
          filtering.refresh();
          return emitter.on('load:end', filtering.onLoad);
        },
      });
      context.destroyHandlers.push(() => {
        if (context.uses('withFilter')) return;
        filtering.stop();
        if (!context.isDestroyed) points.view.ask?.({ filter: '', facets: undefined });
      });
      const api: FilterMethods<T> = {
        setFilter(filter) {
          checkFilter('the argument of setFilter', filter);
          update(() => {
            filtering.own = filter ?? undefined;
            filtering.refresh();
          });
        },
        getFilter: () => filtering.filter,
      };
      addMethods(context, api);
    },
  });
}

/** Shows only the items that match some text or a predicate, either of which may stand for the config. */
export function withFilter<T = VListItem>(config: FilterConfig<T> | Filter<T> = {}): VListFeature<T, FilterMethods<T>> {
  const given = typeof config === 'object' ? config : { filter: config };
  return { ...filterFeature(given), options: [given, 'filter rankMatches words'] };
}

export function fromConfig<T>({
  filter = false,
}: {
  filter?: FilterConfig<T> | Filter<T> | boolean | undefined;
}): VListFeature<T> | undefined {
  return filter === false ? undefined : withFilter(filter === true ? {} : filter);
}
