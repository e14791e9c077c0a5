import type { VListItem } from '../engine/config.js';
import type { VListFeature } from '../engine/feature.js';
import { lanesFor } from '../engine/lanes.js';
import type { GridConfig } from '../engine/methods.js';
import { LaneMemory } from '../layout/lane-memory.js';
import type { Box } from '../layout/layout.js';
import { Masonry } from '../layout/masonry.js';

export type MasonryConfig = GridConfig;

/** Puts each item into the shortest lane. A tile that has been seen keeps its lane. */
export function withMasonry<T = VListItem>(config: MasonryConfig): VListFeature<T> {
  return {
    name: 'withMasonry',
    priority: 10,
    conflicts: ['withGrid', 'withTable'],
    check: () => lanesFor('withMasonry', config),
    setup({ engine, setLayout }) {
      const { parts, geometry, place, frame } = engine;
      const memory = engine.retain('lanes', () => new LaneMemory());
      /** The tiles of a snapshot, until the list is drawn and knows whether it has as many lanes. */
      let restored: { lanes: number | undefined; tiles: Box[] } | undefined;

      parts.visitsAll = 'masonry';
      // Lanes come to rest at the start of what is drawn.
      parts.drawsFromView = true;
      setLayout({
        ...lanesFor('withMasonry', config),
        create(input) {
          memory.setLaneCount(input.lanes);
          if (restored?.lanes === input.lanes && input.isMeasured) {
            place.show(restored.tiles.filter((tile) => tile.lane < input.lanes));
            for (const tile of place.shown) memory.set(tile.index, tile.lane);
          }
          return new Masonry(input, memory);
        },
      });

      parts.trackers.push(() => memory.indexes());
      parts.changeHandlers.push((change) => memory.followOrForget(change, geometry.sizes, frame.view.size));
      parts.frameHandlers.push(() => {
        restored = undefined;
        // Only now are sizes final; a lane chosen by an estimate would not be the shortest.
        for (const { index, lane } of place.shown) if (engine.isFirm(index)) memory.set(index, lane);
      });

      parts.snapshotters.push({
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
  };
}
