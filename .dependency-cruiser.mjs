/** Imports run one way: a folder may import only from those before it here. */
const LAYERS = [
  'common',
  'core',
  'values',
  'reading',
  'builder',
  'contract',
  'features',
  'registry',
  'element',
  'frameworks',
];
/** The same inside the core, for values. Types may run either way there. */
const STAGES = ['data', 'layout', 'scroll', 'render', 'engine', 'input'].map((name) => `core/${name}`);

const inSource = (...folders) => `^src/(${folders.join('|')})/`;
const VALUES = { dependencyTypesNot: ['type-only'] };
const rule = (name, comment, from, to) => ({ name, comment, severity: 'error', from, to });
const oneWay = (folders, kinds) =>
  folders
    .slice(0, -1)
    .map((folder, index) =>
      rule(
        'one-way',
        'A folder imports only from the folders before it.',
        { path: inSource(folder) },
        { path: inSource(...folders.slice(index + 1)), ...kinds },
      ),
    );

export default {
  forbidden: [
    rule('no-circle', 'No module leads back to itself, even by types.', {}, { circular: true }),
    rule('resolves', 'Every import names a file that is there.', {}, { couldNotResolve: true }),
    ...oneWay(LAYERS),
    ...oneWay(STAGES, VALUES),
    rule(
      'builder-stands-alone',
      'The core and the builder depend on no package, and on no entry.',
      { path: inSource('common', 'values', 'core', 'builder') },
      { pathNot: inSource('common', 'values', 'core', 'builder') },
    ),
    rule(
      'features-below-the-entries',
      'A feature imports no entry, whose code would bring all other features along.',
      { path: inSource('reading', 'contract', 'features') },
      { path: '^src/[^/]+$' },
    ),
    rule(
      'element-knows-no-feature',
      "The element gets a feature's code only through the registry, so that a page fetches only what it uses.",
      { path: inSource('element') },
      { path: `${inSource('features')}|^src/create-list`, pathNot: '/definition\\.ts$', ...VALUES },
    ),
    rule(
      'frameworks-on-top',
      'Nothing knows the components, so a page with no framework gets none of their code.',
      { pathNot: inSource('frameworks') },
      { path: inSource('frameworks') },
    ),
    rule(
      'frameworks-use-the-element',
      'But for a few pure helpers, the components reach the list through the element.',
      { path: inSource('frameworks') },
      {
        path: '^src/',
        pathNot: `${inSource('frameworks')}|^src/(auto|common/(memo|flush-event)|element/events|features/groups/group-by)\\.ts$`,
        ...VALUES,
      },
    ),
  ],
  options: {
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'types', 'default'] },
    doNotFollow: { path: 'node_modules' },
  },
};
