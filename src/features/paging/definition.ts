import type { FeatureDefinition } from '../../contract/definition.js';
import { count, flag, type PropertiesOf, withInitial } from '../../contract/settings.js';
import type { LoadingConfig } from './adapter.js';
import type { PagingOptions } from './feature.js';

const settings = {
  pageSize: withInitial<number>(50, count(1)),
  keepRows: flag,
};

export type PagingProperties = PropertiesOf<
  typeof settings,
  { loading: LoadingConfig | undefined; paging: PagingOptions | undefined }
>;

export default {
  name: 'paging',
  phase: 'layout',
  settings,
  configFields: ['adapter', 'loading', 'paging'],
  events: ['load:start', 'load:end'],
  isNeeded: ({ element }) => element.config?.adapter ?? element.adapter,
} satisfies FeatureDefinition<PagingProperties>;
