import type { VListItem } from '../engine/config.js';
import type { VListFeature } from '../engine/feature.js';
import { lanesFor } from '../engine/lanes.js';
import type { GridConfig, GridMethods } from '../engine/methods.js';
import { Bands } from '../layout/bands.js';

/** Lays the items out in rows of equal columns. */
export function withGrid<T = VListItem>(config: GridConfig): VListFeature<T, GridMethods> {
  return {
    name: 'withGrid',
    priority: 10,
    methods: ['updateGrid'],
    conflicts: ['withMasonry', 'withTable'],
    check: () => lanesFor('withGrid', config),
    setup(context) {
      let current = config;
      const updateGrid = ({
        columns = current.columns,
        gap = current.gap,
        minColumnWidth = current.minColumnWidth,
      }: Partial<GridConfig>): void => {
        const next = { columns, gap, minColumnWidth };
        context.setLayout({ ...lanesFor('withGrid', next), create: (input) => new Bands(input) });
        current = next;
      };
      updateGrid({});
      context.methods.set('updateGrid', updateGrid);
    },
  };
}
