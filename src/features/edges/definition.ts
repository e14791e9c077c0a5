import type { FeatureDefinition } from '../../contract/definition.js';
import type { PropertiesOf } from '../../contract/settings.js';
import type { EdgesConfig } from './feature.js';

/** The slot for each field of the config. */
export const SLOTS = { start: 'start', end: 'end', loadingMore: 'loading-more' };

export type EdgesProperties = PropertiesOf<unknown, { edges: EdgesConfig | undefined }>;

export default {
  name: 'edges',
  phase: 'layout',
  configFields: ['edges'],
  isNeeded: ({ element, lightDom }) =>
    element.config?.edges ?? Object.values(SLOTS).some((name) => lightDom.slots.has(name)),
} satisfies FeatureDefinition<EdgesProperties>;
