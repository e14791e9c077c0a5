import type { FeatureDefinition } from '../../contract/definition.js';
import { flag, type PropertiesOf, text } from '../../contract/settings.js';
import type { PagingProperties } from '../paging/definition.js';
import paging from '../paging/definition.js';

const settings = {
  followLinks: flag,
  totalPath: text,
  nextPath: text,
  previousPath: text,
};

export type PagedUrlProperties = PropertiesOf<typeof settings> & PagingProperties;

export default {
  name: 'paged-url',
  phase: 'data',
  settings,
  requires: [paging],
  isNeeded: ({ dataKind }) => dataKind === 'paged-url',
} satisfies FeatureDefinition<PagedUrlProperties>;
