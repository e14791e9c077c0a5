import { builtIn } from '../../builder/built-in.js';
import { addMethods, type FeatureContext } from '../../builder/context.js';
import type { VListFeature } from '../../builder/feature.js';
import type { DetailMethods } from '../../builder/methods.js';
import { checkFunction, checkIds } from '../../common/checks.js';
import { listError } from '../../common/errors.js';
import type { ItemId, VListItem } from '../../core/data/model.js';
import { useToggleColumn } from './column.js';
import type { DetailConfig, DetailTemplate } from './config.js';
import { useTableKeys, useTreeGrid } from './keys.js';
import { OpenDetails } from './open-details.js';
import { Panels } from './panels.js';
import { useToggles } from './toggles.js';

function setUpDetails<T>(context: FeatureContext<T>, config: DetailConfig<T>): void {
  const { geometry, rawConfig, retain, extend } = context;
  const open = retain('vlist:open details', () => new OpenDetails(context, config.open ?? []));
  const setIds = (field: string, ids: unknown): void => {
    checkIds(field, ids);
    open.set(ids);
  };

  extend('view', open.view);
  extend('rows', { hasAnnex: open.has, annexContent: config.template });
  retain('vlist:detail panels', () => new Panels(context)).use(context, config.template);
  useToggles(context, open);
  if (context.uses('withTable')) {
    useToggleColumn(context, config);
    useTableKeys(context, open);
  } else if (rawConfig.interactive ?? true) {
    useTreeGrid(context, open);
  }
  extend('snapshot', {
    part: { name: 'details', save: () => open.ids, restore: (ids) => setIds('the open details of a snapshot', ids) },
  });

  const api: DetailMethods = { toggleDetail: (id, opens) => open.toggle(id, opens) };
  addMethods(context, api);
  context.defineProperty('openDetails', { get: () => open.ids, set: (ids) => setIds('openDetails', ids ?? []) });
  context.destroyHandlers.push(() => context.uses('withDetail') || geometry.forgetAnnexes(() => true));
}

/** Lets each item open a detail: measured content of the full width under its row, in a list or a table. */
export function withDetail<T = VListItem>(
  given: DetailConfig<T> | DetailTemplate<T>,
): VListFeature<T, DetailMethods & { openDetails: ItemId[] }> {
  const config = typeof given === 'function' ? { template: given } : given;
  return builtIn({
    name: 'withDetail',
    phase: 'columns',
    conflicts: ['withGrid', 'withMasonry'],
    options: [config, 'template open toggleColumn words'],
    check({ orientation }) {
      if (orientation === 'horizontal')
        throw listError("withDetail cannot be combined with orientation: 'horizontal'. Remove one of them.");
      checkFunction('withDetail template', config?.template);
      checkIds('withDetail open', config.open ?? []);
    },
    setup: (context) => setUpDetails(context, config),
  });
}

export function fromConfig<T>(config: {
  detail?: DetailConfig<T> | DetailTemplate<T> | undefined;
}): VListFeature<T> | undefined {
  return config.detail && withDetail(config.detail);
}
