import { builtIn } from '../../builder/built-in.js';
import type { FeatureContext } from '../../builder/context.js';
import type { VListFeature } from '../../builder/feature.js';
import { checkFunction } from '../../common/checks.js';
import { check, checkChoice } from '../../common/errors.js';
import type { VListItem } from '../../core/data/model.js';
import type { ReorderConfig } from './config.js';
import { useKeys } from './keys.js';
import { usePresses } from './press.js';
import { Zone } from './zone.js';

function isSelector(given: unknown): boolean {
  try {
    document.createDocumentFragment().querySelector(given as string);
    return typeof given === 'string';
  } catch {
    return false;
  }
}

/** Lets the reader move items by mouse, touch and keys, in one list and between several. */
export function withReorder<T = VListItem>(config: ReorderConfig<T> = {}): VListFeature<T> {
  const { handle, group, mode = 'auto', canDrop, groupField } = config;
  return builtIn({
    name: 'withReorder',
    phase: 'controls',
    options: [config, 'handle group mode canDrop groupField words'],
    check() {
      checkChoice('withReorder mode', mode, ['auto', 'manual']);
      check(handle === undefined || isSelector(handle), 'withReorder handle', handle, 'a CSS selector');
      for (const [name, value] of Object.entries({ group, groupField }))
        check(value === undefined || typeof value === 'string', `withReorder ${name}`, value, 'text');
      if (canDrop !== undefined) checkFunction('withReorder canDrop', canDrop);
    },
    setup(context: FeatureContext<T>) {
      const zone = context.retain('vlist:reorder', () => new Zone(context));
      zone.use(context, config);
      usePresses(context, zone);
      useKeys(context, zone);
    },
  });
}

export function fromConfig<T>({
  reorder,
}: {
  reorder?: ReorderConfig<T> | boolean | undefined;
}): VListFeature<T> | undefined {
  return reorder ? withReorder(reorder === true ? {} : reorder) : undefined;
}
