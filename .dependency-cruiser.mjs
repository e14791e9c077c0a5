/** Imports run one way: a folder may import values only from those before it here. */
const LAYERS = ['common', 'reading', 'data', 'layout', 'scroll', 'render', 'engine', 'keyboard', 'builder'];

const inSource = (...folders) => `^src/(${folders.join('|')})/`;
const VALUES = { dependencyTypesNot: ['type-only'] };
const rule = (name, comment, from, to) => ({ name, comment, severity: 'error', from, to });

export default {
  forbidden: [
    rule('no-circle', 'No module leads back to itself, even by types.', {}, { circular: true }),
    rule('resolves', 'Every import names a file that is there.', {}, { couldNotResolve: true }),
    ...LAYERS.slice(0, -1).map((folder, place) =>
      rule(
        'one-way',
        'A stage imports only from the stages before it.',
        { path: inSource(folder) },
        { path: inSource(...LAYERS.slice(place + 1)), ...VALUES },
      ),
    ),
    rule(
      'core-stands-alone',
      'The core knows no capability, and neither the element nor Lit.',
      { path: inSource(...LAYERS) },
      { pathNot: inSource(...LAYERS) },
    ),
    rule(
      'capabilities-apart',
      "No capability reaches into another's files.",
      { path: '^src/capabilities/([^/]+)/' },
      { path: '^src/capabilities/', pathNot: '^src/capabilities/$1/' },
    ),
    rule(
      'capability-comes-alone',
      'A capability takes only types from the shell, so that its chunk holds no copy of it.',
      { path: '^src/capabilities/' },
      { path: `${inSource('element')}|^src/[^/]+$`, ...VALUES },
    ),
    rule(
      'shell-knows-one-line',
      'The shell gets the code of a capability only through its lists.',
      { path: inSource('element'), pathNot: '/(eager|lazy|defaults)\\.ts$' },
      { path: '^src/capabilities/|^src/create-list', ...VALUES },
    ),
    rule(
      'frameworks-on-top',
      'Nothing knows the components, so a page with no framework gets none of their code.',
      { pathNot: inSource('frameworks') },
      { path: inSource('frameworks') },
    ),
    rule(
      'frameworks-use-the-element',
      'The components are built apart, so any other module whose values they took would be a second copy.',
      { path: inSource('frameworks') },
      { path: '^src/', pathNot: `${inSource('frameworks')}|^src/(auto|common/memo|element/events)\\.ts$`, ...VALUES },
    ),
  ],
  options: {
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'types', 'default'] },
    doNotFollow: { path: 'node_modules' },
  },
};
