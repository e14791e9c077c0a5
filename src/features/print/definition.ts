import type { FeatureDefinition } from '../../contract/definition.js';
import { count, flag, type PropertiesOf, withInitial } from '../../contract/settings.js';
import page, { type PageProperties } from '../page/definition.js';
import { DEFAULT_LIMIT, type PrintConfig } from './config.js';

const settings = {
  printable: flag,
  printLimit: withInitial<number>(DEFAULT_LIMIT, count(1)),
};

export type PrintProperties = PropertiesOf<typeof settings, { print: PrintConfig | boolean | undefined }>;

export default {
  name: 'print',
  phase: 'layout',
  settings,
  configFields: ['print'],
  isNeeded: (situation) => situation.element.config?.print ?? (situation.element.printable || page.isNeeded(situation)),
} satisfies FeatureDefinition<PrintProperties & PageProperties>;
