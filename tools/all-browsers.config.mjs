// Runs the tests whose result may depend on the browser's engine, on the built files.
process.env.BROWSERS ??= 'chromium,firefox,webkit';
process.env.BUILT = 'true';

const { default: config } = await import('../web-test-runner.config.mjs');

/**
 * These test our own logic, and no geometry, input, focus, form, decoder or `Intl`. Chromium runs them in `npm test`.
 * A file that is not named here runs in every engine.
 */
const SAME_IN_EVERY_ENGINE = [
  'builder/{around,around-model,combining,config,data,extension-points,extras,features}.test.js',
  'builder/{identity,moving-over,view,view-model}.test.js',
  'combinations/{arriving,parsers,resources,sources}.test.js',
  'element/{arriving,files,inferred-columns,remote,spreadsheets,staleness,view}.test.js',
  'find/{bar,commands,matches,texts}.test.js',
  'edges/{signs,next-from,pages}.test.js',
  'servers/{around,conventions,keep-rows,odd-answers,queries}.test.js',
  'motion/{sequences,snapping,together,transitions}.test.js',
  'reorder/{keys,layouts,lists,tree}.test.js',
  'tree/{data,lazy}.test.js',
  'print/pages.test.js',
  '{demo,docs,entries}/**',
];

export default { ...config, files: [...config.files, ...SAME_IN_EVERY_ENGINE.map((pattern) => `!test/${pattern}`)] };
