import type { FeatureDefinition } from '../../contract/definition.js';
import { flag, type PropertiesOf } from '../../contract/settings.js';

const settings = {
  disabled: { ...flag, reflect: true, isFormState: true },
};

export type FormControlProperties = PropertiesOf<typeof settings>;

/** The host's attributes, beyond `aria-label`, that bear on the viewport. */
export const ARIA_RELATIONS = [
  'aria-labelledby',
  'aria-describedby',
  'aria-errormessage',
  'aria-details',
  'aria-invalid',
  'aria-description',
];

export default {
  name: 'form-control',
  phase: 'form',
  settings,
  isNeeded: ({ element, options }) =>
    options.isDisabled ||
    element.autofocus ||
    element.labels.length ||
    ARIA_RELATIONS.some((name) => element.hasAttribute(name)),
} satisfies FeatureDefinition<FormControlProperties>;
