import type { FeatureContext } from '../../builder/context.js';
import type { VListFeature } from '../../builder/feature.js';
import { check } from '../../common/errors.js';
import { shownTextsOf } from './shown-text.js';
import { useOneTabStop } from './tab-stop.js';

function setUpKeyExtras<T>(context: FeatureContext<T>): void {
  const { cursor, geometry, methods } = context;
  context.extend('input', {
    isOneTabStop: true,
    onKeydown: useOneTabStop(context),
    texts: () => shownTextsOf(context) as ((item: unknown) => string)[],
  });
  // A user's feature may have taken the name.
  if (methods.has('setCursor')) return;
  methods.set('setCursor', (index: number | null) => {
    check(index === null || Number.isInteger(index), 'the index of setCursor', index, 'a whole number, or null');
    cursor.moveTo(index === null ? -1 : Math.min(Math.max(index, 0), geometry.count - 1));
  });
}

/** For an interactive list: one Tab stop, type-ahead by what rows show, and `setCursor`. */
export function withKeyExtras<T>(): VListFeature<T> {
  // Last, so that other features get a key first.
  return { name: 'the key extras', priority: Infinity, setup: setUpKeyExtras };
}
