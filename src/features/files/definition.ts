import type { FeatureDefinition } from '../../contract/definition.js';
import { property, type PropertiesOf, text } from '../../contract/settings.js';

const settings = {
  // A file from another frame is no instance of this one's Blob.
  file: property<Blob>('a File or a Blob', (given) => /^.object (File|Blob)\]/.test({}.toString.call(given))),
  encoding: { ...text, rereads: true },
};

export type FilesProperties = PropertiesOf<typeof settings>;

export default {
  name: 'files',
  phase: 'data',
  settings,
  events: ['load:start', 'load:progress', 'load:end'],
  isNeeded: ({ dataKind }) => dataKind === 'file',
} satisfies FeatureDefinition<FilesProperties>;
