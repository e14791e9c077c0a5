import { builtIn } from '../../builder/built-in.js';
import type { FeatureContext } from '../../builder/context.js';
import type { VListFeature } from '../../builder/feature.js';
import { check } from '../../common/errors.js';
import type { VListItem } from '../../core/data/model.js';
import { thumbCurve } from './curve.js';

export interface ScaleConfig {
  /** The greatest length, in pixels, that the browser is given to scroll. */
  maxSize?: number | undefined;
}

/** Up to about here Firefox can scroll to every whole pixel; other browsers go further. */
const DEFAULT_MAX_SIZE = 4_000_000;

/** Lets a list be longer than a browser can scroll. Wheel, touch and keys still move it pixel for pixel. */
export function withScale<T = VListItem>(config: ScaleConfig = {}): VListFeature<T> {
  const { maxSize = DEFAULT_MAX_SIZE } = config;
  return builtIn({
    name: 'withScale',
    phase: 'any',
    options: [config, 'maxSize'],
    check: () =>
      check(Number.isFinite(maxSize) && maxSize > 0, 'withScale maxSize', maxSize, 'a number of pixels above 0'),
    setup: ({ extend }: FeatureContext<T>) => extend('scroll', { curve: thumbCurve, limit: Math.round(maxSize) }),
  });
}

export function fromConfig<T>({ scale }: { scale?: ScaleConfig | undefined }): VListFeature<T> | undefined {
  return withScale(scale);
}
