import type { VListFeature } from '../../builder/feature.js';
import type { Host } from '../../contract/host.js';
import { type SignsConfig, withSigns } from './signs.js';

export { default as signStyles } from './styles.css';

/** The feature of a source that grows, with signs that have the element's words and set its state. */
export function withElementSigns(
  feature: VListFeature<unknown>,
  { element, internals }: Host,
  more?: Pick<SignsConfig, 'getProgress'>,
): VListFeature<unknown> {
  const signs = withSigns<unknown>({
    ...more,
    // A page that has translated only `loading` must not get English here.
    getWords: () => ({ loadingMore: element.words?.loading, ...element.words }),
    onWaiting: (isWaiting) => internals.states?.[isWaiting ? 'add' : 'delete']('loading-more'),
  });
  return { ...feature, requires: [signs, ...(feature.requires ?? [])] };
}
