import { provideCode } from './element/feature-code.js';
import { EAGER } from './registry/eager.js';

export * from './element/exports.js';

provideCode(EAGER);
