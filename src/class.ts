import * as eager from './element/eager.js';
import { provide } from './element/feature-code.js';

export * from './element/exports.js';

provide(eager);
