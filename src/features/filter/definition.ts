import type { Filter } from '../../builder/arrangement.js';
import type { FeatureDefinition } from '../../contract/definition.js';
import { flag, type PropertiesOf, textOrFunction } from '../../contract/settings.js';
import type { RenderRowProperties } from '../render-row/definition.js';
import type { FilterConfig } from './filtering.js';

const settings = {
  filter: textOrFunction<Filter<unknown>>(),
  rankMatches: flag,
};

export type FilterProperties = PropertiesOf<
  typeof settings,
  { filter: FilterConfig<unknown> | Filter<unknown> | boolean | undefined }
> &
  RenderRowProperties;

export default {
  name: 'filter',
  phase: 'view',
  settings,
  configFields: ['filter'],
  events: ['filter:change', 'stale:change'],
  isNeeded: ({ element }) => element.filter ?? element.itemText ?? element.config?.filter,
} satisfies FeatureDefinition<FilterProperties>;
