import { defineVList } from './element/define.js';
import { EarlyRequests } from './element/early-requests.js';
import { LAZY } from './element/lazy.js';
import { provide } from './element/registry.js';
import { requesting } from './element/requests.js';

export * from './element/exports.js';

provide(LAZY);
requesting.Requests = EarlyRequests;
defineVList();
