import { builtIn } from '../../builder/built-in.js';
import type { FeatureContext } from '../../builder/context.js';
import type { VListFeature } from '../../builder/feature.js';
import type { GridConfig, GridMethods } from '../../builder/methods.js';
import type { VListLayout } from '../../contract/base-settings.js';
import type { VListItem } from '../../core/data/model.js';
import { Bands } from '../../core/layout/bands.js';
import type { LayoutExtension } from '../../core/layout/extension.js';
import { useCellMarks } from './cell-marks.js';
import { LANE_NAMES, lanesFor } from './lanes.js';

/** Lays the items out in rows of equal columns. */
export function withGrid<T = VListItem>(config: GridConfig): VListFeature<T, GridMethods> {
  return builtIn({
    name: 'withGrid',
    phase: 'layout',
    methods: ['updateGrid'],
    conflicts: ['withMasonry', 'withTable'],
    options: [config, LANE_NAMES],
    check: () => lanesFor('withGrid', config),
    setup(context: FeatureContext<T>) {
      const layout: LayoutExtension<T> = {};
      let current = config;
      const updateGrid = ({
        columns = current.columns,
        gap = current.gap,
        minColumnWidth = current.minColumnWidth,
      }: Partial<GridConfig>): void => {
        const next = { columns, gap, minColumnWidth };
        layout.provider = { ...lanesFor('withGrid', next), create: (input) => new Bands(input) };
        context.extend('layout', layout);
        current = next;
      };
      updateGrid({});
      useCellMarks(context, 'grid', ({ row, lane }) => ({ row, col: lane }));
      context.methods.set('updateGrid', updateGrid);
    },
  });
}

export function fromConfig<T>(config: {
  layout: VListLayout;
  grid?: GridConfig | undefined;
}): VListFeature<T> | undefined {
  return config.layout === 'grid' ? withGrid(config.grid ?? { columns: 'auto' }) : undefined;
}
