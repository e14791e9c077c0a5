import type { FeatureDefinition } from '../../contract/definition.js';
import { choice, type PropertiesOf, type Setting } from '../../contract/settings.js';
import { isNode } from '../../core/render/fill.js';
import type { PageConfig } from './feature.js';

const SCROLLERS = choice('self', 'page', 'parent');

const scroller: Setting<'self' | 'page' | 'parent' | HTMLElement> = {
  ...SCROLLERS,
  displaces: true,
  allowed: `${SCROLLERS.allowed}, or an element`,
  parse: (given) => (isNode(given) ? (given as HTMLElement) : SCROLLERS.parse(given)),
};

const settings = {
  scroller,
};

export type PageProperties = PropertiesOf<typeof settings, { page: PageConfig | undefined }>;

export default {
  name: 'page',
  phase: 'layout',
  settings,
  configFields: ['page'],
  isNeeded: ({ element: { scroller, config } }) => scroller !== 'self' || (config?.page ?? config?.scroll?.element),
} satisfies FeatureDefinition<PageProperties>;
