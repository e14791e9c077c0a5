import type { FeatureDefinition } from '../../contract/definition.js';
import { flag, type PropertiesOf } from '../../contract/settings.js';
import type { TransitionConfig } from './config.js';

const settings = { animated: flag };

export type TransitionProperties = PropertiesOf<
  typeof settings,
  { transition: TransitionConfig | boolean | undefined }
>;

export default {
  name: 'transition',
  phase: 'view',
  settings,
  configFields: ['transition'],
  isNeeded: ({ element }) => element.config?.transition ?? element.animated,
} satisfies FeatureDefinition<TransitionProperties>;
