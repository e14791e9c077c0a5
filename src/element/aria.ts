/** The host's attributes, beyond `aria-label`, that bear on the viewport. */
export const ARIA_RELATIONS = [
  'aria-labelledby',
  'aria-describedby',
  'aria-errormessage',
  'aria-details',
  'aria-invalid',
  'aria-description',
];

/** The attributes that are no setting, and yet bear on the list. */
export const GLOBAL_ATTRIBUTES = ['lang', 'popover', 'aria-label', ...ARIA_RELATIONS];
