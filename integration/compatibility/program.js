// Compiles a release's declarations and a build's together, so that one checker knows the types of both.
import { join, resolve } from 'node:path';
import ts from 'typescript';

const { options } = ts.convertCompilerOptionsFromJson({
  target: 'ES2022',
  module: 'ESNext',
  moduleResolution: 'bundler',
  strict: true,
  exactOptionalPropertyTypes: true,
  types: [],
});

/** The record shows a class that was exported by `export type` just as one whose value was exported too. */
const TYPE_ONLY_CLASSES = ['ElementPool'];
/** Each name is tried with each of these that its release takes. Filled in, mapped types have members to compare. */
const TYPE_ARGUMENTS = ['', '<First>', '<First, Second>', '<unknown>'];
const PREAMBLE = ['interface First { first: 1 }', 'interface Second { second: 2 }', 'export {};'];

const libraryFiles = new Map();

function compile(texts) {
  const host = ts.createCompilerHost(options);
  const { getSourceFile, fileExists } = host;
  host.fileExists = (path) => texts.has(resolve(path)) || fileExists(path);
  host.getSourceFile = (path, version) => {
    if (texts.has(resolve(path))) return ts.createSourceFile(path, texts.get(resolve(path)), version);
    if (!path.includes('/node_modules/')) return getSourceFile(path, version);
    if (!libraryFiles.has(path)) libraryFiles.set(path, getSourceFile(path, version));
    return libraryFiles.get(path);
  };
  return ts.createProgram([...texts.keys()], options, host);
}

/** Those of the names that their `file` does not export. */
export function missingExports(names) {
  // Names are known without the declarations of the language and the DOM, which take long to read.
  const program = ts.createProgram([...new Set(names.map(({ file }) => file))], { ...options, noLib: true });
  const checker = program.getTypeChecker();
  return names.filter(({ name, file }) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file));
    return !module || !checker.tryGetMemberInModuleExports(name, module);
  });
}

/**
 * Gives each use of a released name with the type that it had, and the type that it has, if it still compiles.
 *
 * @param names Each with its `name` and the `file` of the build that declares its entry.
 */
export function pairTypes(declarations, names, folder) {
  // In the package's folder the release finds the same Lit as the build.
  const [releasedPath, usesPath] = ['released.d.ts', 'uses.ts'].map((name) => resolve(join(folder, name)));
  const uses = names.flatMap((each) =>
    (TYPE_ONLY_CLASSES.includes(each.name) ? [''] : ['typeof ', '']).flatMap((operator) =>
      TYPE_ARGUMENTS.map((list) => ({ ...each, operator, list })),
    ),
  );
  const lines = uses.flatMap(({ name, file, operator, list }, place) =>
    [releasedPath, file].map((path, side) => {
      const module = JSON.stringify(path.replace(/\.d\.ts$/, '.js'));
      // In brackets, a name is not found if `export type` has taken its value away.
      const member = operator && !list ? `['${name}']` : `.${name}${list}`;
      return `declare const use${place}_${side}: ${operator}import(${module})${member};`;
    }),
  );
  const program = compile(
    new Map([
      [releasedPath, declarations],
      [usesPath, [...lines, ...PREAMBLE].join('\n')],
    ]),
  );
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(usesPath);
  const faultyLines = new Set(
    program.getSemanticDiagnostics(source).map(({ start }) => source.getLineAndCharacterOfPosition(start).line),
  );
  const typeAt = (line) =>
    faultyLines.has(line)
      ? undefined
      : checker.getTypeFromTypeNode(source.statements[line].declarationList.declarations[0].type);
  const pairs = uses
    .map((use, place) => ({ ...use, released: typeAt(place * 2), current: typeAt(place * 2 + 1) }))
    .filter(({ released }) => released);

  // What the compiler cannot resolve becomes `any`, against which nothing could fail.
  const unread = names.filter(
    ({ name }) => !pairs.some((pair) => pair.name === name && !(pair.released.flags & ts.TypeFlags.Any)),
  );
  if (unread.length) throw new Error(`The record has no type for ${unread.map(({ name }) => name).join(', ')}.`);
  return { program, pairs };
}
