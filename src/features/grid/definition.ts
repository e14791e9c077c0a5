import type { GridConfig } from '../../builder/methods.js';
import type { FeatureDefinition } from '../../contract/definition.js';
import { type PropertiesOf, size, withInitial } from '../../contract/settings.js';
import type { TableProperties } from '../table/definition.js';

const settings = {
  minColumnWidth: withInitial<number>(240, size),
};

export type GridProperties = PropertiesOf<typeof settings, { grid: GridConfig | undefined }> &
  Pick<TableProperties, 'columns'>;

export default {
  name: 'grid',
  phase: 'layout',
  settings,
  configFields: ['grid'],
  isNeeded: ({ options }) => options.layout === 'grid',
} satisfies FeatureDefinition<GridProperties>;
