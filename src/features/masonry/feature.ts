import { builtIn } from '../../builder/built-in.js';
import type { FeatureContext } from '../../builder/context.js';
import type { VListFeature } from '../../builder/feature.js';
import type { GridConfig } from '../../builder/methods.js';
import type { VListLayout } from '../../contract/base-settings.js';
import type { VListItem } from '../../core/data/model.js';
import type { Box, LayoutProvider } from '../../core/layout/layout.js';
import { useCellMarks } from '../grid/cell-marks.js';
import { LANE_NAMES, lanesFor } from '../grid/lanes.js';
import { LaneMemory } from './lane-memory.js';
import { Masonry } from './masonry.js';

export type MasonryConfig = GridConfig;

/** Puts each item into the shortest lane. A tile that has been seen keeps its lane. */
export function withMasonry<T = VListItem>(config: MasonryConfig): VListFeature<T> {
  return builtIn({
    name: 'withMasonry',
    phase: 'layout',
    conflicts: ['withGrid', 'withTable'],
    options: [config, LANE_NAMES],
    check: () => lanesFor('withMasonry', config),
    setup(context: FeatureContext<T>) {
      const { geometry, place, frame, retain, extend } = context;
      const memory = retain('vlist:lanes', () => new LaneMemory());
      /** The tiles of a snapshot, until the list is drawn and knows whether it has as many lanes. */
      let restored: { lanes: number | undefined; tiles: Box[] } | undefined;

      const provider: LayoutProvider = {
        ...lanesFor('withMasonry', config),
        create(input) {
          memory.setLaneCount(input.lanes);
          if (restored?.lanes === input.lanes && input.isMeasured) {
            place.show(restored.tiles.filter((tile) => tile.lane < input.lanes));
            for (const tile of place.shown) memory.set(tile.index, tile.lane);
          }
          return new Masonry(input, memory);
        },
      };
      const putInLane = (index: number, lane: number): void => {
        memory.set(index, lane);
        geometry.invalidate(index, index);
      };
      // Lanes level out at the start of what is drawn, so that has to be the view and not a span drawn ahead of it.
      extend('layout', { provider, visitsAll: 'masonry', drawsFromView: true, putInLane });
      useCellMarks(context, 'masonry', ({ lane }) => ({ lane }));
      extend('view', {
        tracked: () => memory.indexes(),
        onChange: (change) => memory.followOrForget(change, geometry.sizes, frame.view.size),
      });
      extend('frame', {
        onFrame() {
          restored = undefined;
          // Only now are sizes final; a lane chosen by an estimate would not be the shortest.
          for (const { index, lane } of place.shown) if (geometry.isFirm(index)) memory.set(index, lane);
        },
      });
      extend('snapshot', {
        save(snapshot) {
          if (!geometry.isMeasured || !place.isSettled) return;
          snapshot.lanes = geometry.lanes;
          snapshot.tiles = place.visible.map(({ index, lane, offset }) => [index, lane, offset]);
        },
        finish({ lanes, tiles = [] }, shift) {
          const boxes = tiles.map(([index, lane, offset]) => ({ index: index + shift, lane, offset, size: Infinity }));
          restored = { lanes, tiles: boxes.filter(({ index }) => index >= 0 && index < geometry.count) };
          geometry.invalidate(0, 0);
        },
      });
    },
  });
}

export function fromConfig<T>(config: {
  layout: VListLayout;
  masonry?: GridConfig | undefined;
}): VListFeature<T> | undefined {
  return config.layout === 'masonry' ? withMasonry(config.masonry ?? { columns: 'auto' }) : undefined;
}
