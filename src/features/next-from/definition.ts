import type { FeatureDefinition } from '../../contract/definition.js';
import { type PropertiesOf, text } from '../../contract/settings.js';

const settings = {
  nextFrom: text,
};

export type NextFromProperties = PropertiesOf<typeof settings>;

export default {
  name: 'next-from',
  phase: 'data',
  settings,
  events: ['load:start', 'load:end'],
  isNeeded: ({ element }) => element.nextFrom,
} satisfies FeatureDefinition<NextFromProperties>;
