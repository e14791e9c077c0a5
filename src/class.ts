import * as eager from './element/eager.js';
import { provide } from './element/registry.js';

export * from './element/exports.js';

provide(eager);
