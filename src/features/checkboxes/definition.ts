import type { FeatureDefinition } from '../../contract/definition.js';
import { flag, type PropertiesOf } from '../../contract/settings.js';

const settings = {
  checkboxes: flag,
};

export type CheckboxesProperties = PropertiesOf<typeof settings, { checkboxes: boolean | undefined }>;

export default {
  name: 'checkboxes',
  phase: 'layout',
  settings,
  configFields: ['checkboxes'],
  isNeeded: ({ element, options }) => options.layout === 'table' && (element.config?.checkboxes ?? element.checkboxes),
} satisfies FeatureDefinition<CheckboxesProperties>;
