// Finds the property names that no user, browser or server can meet, which the build may therefore shorten.
import ts from 'typescript';

function walk(node, visit) {
  if (visit(node) !== false) ts.forEachChild(node, (child) => walk(child, visit));
}

const isMember = (node) =>
  (ts.isClassElement(node) || ts.isTypeElement(node)) && node.name !== undefined && ts.isIdentifier(node.name);

const isDerived = (node) =>
  ts.isClassLike(node) && node.heritageClauses?.some(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);

/** Every name in the declarations that the entries export, and in all that those refer to. */
function publicNames(entries, checker, isOurs) {
  const names = new Set();
  const seen = new Set();
  const follow = (given) => {
    const symbol = given && given.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(given) : given;
    if (!symbol || seen.has(symbol)) return;
    seen.add(symbol);
    for (const declaration of symbol.declarations ?? []) if (isOurs(declaration)) walk(declaration, visit);
  };
  const visit = (node) => {
    const isHidden = ts.isBlock(node) || (node.name && ts.isPrivateIdentifier(node.name));
    if (isHidden || !ts.isIdentifier(node)) return !isHidden;
    names.add(node.text);
    follow(checker.getSymbolAtLocation(node));
  };
  for (const entry of entries) checker.getExportsOfModule(checker.getSymbolAtLocation(entry)).forEach(follow);
  return names;
}

/** The declarations of the member that a name reads or writes; `undefined` for a name that is not a member's. */
function membersNamedBy(name, checker) {
  const { parent, text } = name;
  const membersOf = (type) =>
    [type?.isUnion() ? type.types : (type ?? [])].flat().flatMap((each) => each.getProperty(text)?.declarations ?? []);
  if (ts.isPropertyAccessExpression(parent) && parent.name === name)
    return checker.getSymbolAtLocation(name)?.declarations ?? [];
  if (ts.isBindingElement(parent) && ts.isObjectBindingPattern(parent.parent))
    return (parent.propertyName ?? parent.name) === name
      ? membersOf(checker.getTypeAtLocation(parent.parent))
      : undefined;
  if (parent.name !== name) return undefined;
  if (ts.isObjectLiteralExpression(parent.parent)) return membersOf(checker.getContextualType(parent.parent));
  // The browser calls the members of an element by their names.
  return isDerived(parent.parent) ? [] : undefined;
}

/**
 * `internal` holds the members that only the source declares and that it never spells as text, the most used first.
 * `classOf` gives the one class that declares a name, if no other type does and the class inherits nothing.
 */
export function internalNames(entryPaths) {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
  // The frameworks' entries are built apart, and their names are not shortened.
  const sources = fileNames.filter((path) => !path.includes('src/frameworks/'));
  const program = ts.createProgram(sources, options);
  const checker = program.getTypeChecker();
  const isOurs = (node) => !node.getSourceFile().isDeclarationFile;
  const entries = entryPaths.map((path) => program.getSourceFile(path));
  const kept = publicNames(entries, checker, isOurs);
  const declared = new Map();
  const uses = new Map();
  /** The members of the platform, and the names of which a use may not be one of our own members. */
  const foreign = new Set();
  const doubtful = new Set();
  // A type literal may describe a thing of the platform, such as a module.
  const isOwnMember = (node) => isOurs(node) && isMember(node) && !ts.isTypeLiteralNode(node.parent);
  const keepAll = (node) => void (ts.isIdentifier(node) && kept.add(node.text));

  for (const file of program.getSourceFiles()) {
    // The shortest names go to the code that every list has.
    const weight = /src\/(capabilities|element|reading)\//.test(file.fileName) ? 1 : 10;
    walk(file, (node) => {
      if (!isOurs(node)) return void (isMember(node) && foreign.add(node.name.text));
      if (isMember(node)) declared.set(node.name.text, new Set(declared.get(node.name.text)).add(node.parent));
      if (ts.isIdentifier(node)) uses.set(node.text, (uses.get(node.text) ?? 0) + weight);
      const members = ts.isIdentifier(node) && membersNamedBy(node, checker);
      if (members && !(members.length && members.every(isOwnMember))) doubtful.add(node.text);
      if (ts.isStringLiteralLike(node)) kept.add(node.text);
      // A shape that is asserted is that of something from outside, such as a server's answer.
      if (ts.isAsExpression(node)) walk(node.type, keepAll);
      // So is a field that no type declares, and the keys of a table are looked up by text.
      if (ts.isPropertyAccessExpression(node) && !checker.getSymbolAtLocation(node.name)?.declarations?.some(isMember))
        kept.add(node.name.text);
    });
  }
  // A short name must be none that the platform has. The language itself calls `then` and `to…`.
  for (const name of foreign)
    if (doubtful.has(name) || !declared.has(name) || /^(then|next|to[A-Z].*|valueOf|handleEvent)$/.test(name))
      kept.add(name);
  const internal = [...declared.keys()].filter((name) => !kept.has(name));
  const classOf = (name) => {
    const [owner, other] = declared.get(name);
    return !other && ts.isClassDeclaration(owner) && !isDerived(owner) ? owner : undefined;
  };
  return { internal: internal.sort((one, other) => uses.get(other) - uses.get(one)), kept, classOf };
}
