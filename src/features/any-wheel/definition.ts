import type { FeatureDefinition } from '../../contract/definition.js';
import { choice, type PropertiesOf } from '../../contract/settings.js';
import { withAnyWheel } from './feature.js';

const settings = {
  wheel: choice('native', 'any'),
};

export type WheelProperties = PropertiesOf<typeof settings>;

export default {
  name: 'any-wheel',
  phase: 'layout',
  settings,
  isNeeded: ({ element }) => (element.config?.scroll?.wheel ?? element.wheel) === 'any',
  code: {
    attach: ({ element }) => ({ reads: () => [element.orientation, element.layout], features: () => [withAnyWheel()] }),
  },
} satisfies FeatureDefinition<WheelProperties>;
