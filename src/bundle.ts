export * from './element.js';
export * from './development.js';
