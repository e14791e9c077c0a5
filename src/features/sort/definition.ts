import type { TableSort } from '../../builder/arrangement.js';
import type { FeatureDefinition } from '../../contract/definition.js';
import type { PropertiesOf, Setting } from '../../contract/settings.js';
import type { TableProperties } from '../table/definition.js';
import type { SortInput } from './feature.js';

const sortBy: Setting<string | readonly TableSort[] | undefined> = {
  allowed: 'text, or an array',
  parse: (given) => (typeof given === 'string' || Array.isArray(given) ? (given as string | TableSort[]) : undefined),
};

const settings = {
  sortBy,
};

export type SortProperties = PropertiesOf<typeof settings, { sort: SortInput<unknown> | undefined }> &
  Pick<TableProperties, 'columns'>;

export default {
  name: 'sort',
  phase: 'view',
  settings,
  configFields: ['sort'],
  isNeeded: ({ element, values }) => element.sortBy ?? element.config?.sort ?? values.get('isSorted'),
} satisfies FeatureDefinition<SortProperties>;
