import { defineVList } from './element/define.js';
import { LAZY } from './element/lazy.js';
import { provideOnDemand } from './element/on-demand.js';

export * from './element/exports.js';

provideOnDemand(LAZY);
defineVList();
