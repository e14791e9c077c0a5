import type { FeatureDefinition } from '../../contract/definition.js';
import type { HostElement } from '../../contract/host.js';
import { choice, type PropertiesOf, type Setting, toWord } from '../../contract/settings.js';
import { SNAP_ALIGNS, type SnapAlign, type SnapConfig } from './config.js';

const aligns = choice('none', ...SNAP_ALIGNS);

const snap: Setting<'none' | SnapAlign> = {
  ...aligns,
  parse(given) {
    const word = String(toWord(given));
    if (['', 'true', 'snap'].includes(word)) return 'start';
    return word === 'false' ? 'none' : aligns.parse(word);
  },
};

const settings = { snap };

export type SnapProperties = PropertiesOf<typeof settings, { snap: SnapConfig | SnapAlign | boolean | undefined }>;

/** The `config` property wins over the attribute. */
export function snapOf({ config, snap: align }: HostElement<SnapProperties>): SnapConfig | SnapAlign | boolean {
  return config?.snap ?? (align !== 'none' && align);
}

export default {
  name: 'snap',
  phase: 'view',
  settings,
  configFields: ['snap'],
  events: ['snap:change'],
  isNeeded: ({ element }) => snapOf(element),
} satisfies FeatureDefinition<SnapProperties>;
