import { builtIn } from '../../builder/built-in.js';
import { addMethods, type FeatureContext } from '../../builder/context.js';
import type { VListFeature } from '../../builder/feature.js';
import type { SnapMethods } from '../../builder/methods.js';
import { checkChoice } from '../../common/errors.js';
import type { VListItem } from '../../core/data/model.js';
import { SNAP_ALIGNS, type SnapAlign, type SnapConfig, toSnapConfig } from './config.js';
import { Snapper } from './snapper.js';
import { Stops } from './stops.js';

function setUpSnap<T>(context: FeatureContext<T>, align: SnapAlign): void {
  const stops = new Stops(context, SNAP_ALIGNS.indexOf(align) / 2);
  const snapper = new Snapper(context, stops);
  context.extend('scroll', {
    anchorFor: (index, isNearest) => (isNearest ? stops.revealing(index) : stops.anchorOf(index)),
  });
  context.extend('frame', { onFrame: snapper.onFrame, connect: snapper.connect });
  const api: SnapMethods = { next: () => snapper.step(1), previous: () => snapper.step(-1) };
  addMethods(context, api);
  context.destroyHandlers.push(snapper.stop);
}

/** Has scrolling come to rest with an item at the start, the centre or the end of the view. */
export function withSnap<T = VListItem>(config: SnapConfig = {}): VListFeature<T, SnapMethods> {
  const { align = 'start' } = config;
  return builtIn({
    name: 'withSnap',
    phase: 'any',
    methods: ['next', 'previous'],
    options: [config, 'align'],
    check: () => checkChoice('withSnap align', align, SNAP_ALIGNS),
    reads: () => [],
    setup: (context) => setUpSnap(context, align),
  });
}

export function fromConfig<T>({
  snap,
}: {
  snap?: SnapConfig | SnapAlign | boolean | undefined;
}): VListFeature<T> | undefined {
  return snap ? withSnap(toSnapConfig(snap)) : undefined;
}
