import type { FeatureDefinition } from '../../contract/definition.js';
import { type PropertiesOf, text } from '../../contract/settings.js';
import { type SnapshotConfig, withSnapshots } from './feature.js';

const settings = {
  restoreKey: text,
};

export type SnapshotsProperties = PropertiesOf<typeof settings, { snapshots: SnapshotConfig | undefined }>;

/** Every element has it, since `getScrollSnapshot` cannot wait for code. */
export default {
  name: 'snapshots',
  phase: 'form',
  settings,
  configFields: ['snapshots'],
  isNeeded: () => true,
  code: {
    attach: ({ element }) => ({
      reads: () => [element.restoreKey],
      features: () => [withSnapshots({ autoSave: element.restoreKey, ...element.config?.snapshots })],
    }),
  },
} satisfies FeatureDefinition<SnapshotsProperties>;
