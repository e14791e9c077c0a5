export const SNAP_ALIGNS = ['start', 'center', 'end'] as const;

export type SnapAlign = (typeof SNAP_ALIGNS)[number];

export interface SnapConfig {
  /** Where in the view an item comes to rest. The default is `start`. */
  align?: SnapAlign | undefined;
}

/** What the `snap` field of a config stands for. */
export function toSnapConfig(given: SnapConfig | SnapAlign | true): SnapConfig {
  if (given === true) return {};
  return typeof given === 'object' ? given : { align: given };
}
