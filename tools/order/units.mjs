// Cuts minified code into the units that can change places, and joins them again.

const isClass = (node) => node?.type.startsWith('Class');

/** Such a value runs nothing and reads no variable, and so can be declared anywhere before the statements that do. */
function isInert(node) {
  if (!node) return true;
  if (isClass(node)) return !node.superClass && !node.body.body.some((member) => member.static || member.computed);
  if (node.type === 'ObjectExpression')
    return node.properties.every(({ value, computed }) => value && !computed && isInert(value));
  if (node.type === 'ArrayExpression') return node.elements.every(isInert);
  if (node.type === 'TemplateLiteral') return !node.expressions.length;
  return /Function|^Literal/.test(node.type);
}

/**
 * The statements, and each variable by itself with its `keyword`. Each is spans of the code, of which those that are
 * methods can change places.
 */
export function unitsOf(statements) {
  const unitOf = (node, value, keyword) => {
    const methods = isClass(value) ? value.body.body.filter(({ type }) => type === 'MethodDefinition') : [];
    const spans = methods.flatMap(({ start, end }, place) => [
      { start: methods[place - 1]?.end ?? node.start, end: start },
      { start, end, isMethod: true },
    ]);
    spans.push({ start: methods.at(-1)?.end ?? node.start, end: node.end });
    const isMovable = isInert(value) && node.id?.type === 'Identifier';
    return { spans: spans.filter(({ start, end }) => end > start), keyword, isMovable };
  };
  return statements.flatMap(
    (node) => node.declarations?.map((each) => unitOf(each, each.init, node.kind)) ?? unitOf(node, node),
  );
}

/** The spans of units, and the text between them that makes declarations of variables that stand together. */
export function partsOf(units) {
  return units.flatMap(({ spans, keyword }, place) => {
    if (!keyword) return spans;
    const opening = units[place - 1]?.keyword === keyword ? [] : [`${keyword} `];
    return [...opening, ...spans, units[place + 1]?.keyword === keyword ? ',' : ';'];
  });
}
