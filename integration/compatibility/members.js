// What the comparison asks of properties and parameters.
import ts from 'typescript';

const { ModifierFlags, SymbolFlags } = ts;
const modifiersOf = (declaration) => (declaration ? ts.getCombinedModifierFlags(declaration) : 0);

export const isOptional = (property) => !!(property.flags & SymbolFlags.Optional);
export const hasSetter = (property) => !!(property.flags & SymbolFlags.SetAccessor);
export const isSymbolKeyed = (property) => property.escapedName.startsWith('__@');
export const isRest = (parameter) => !!parameter.valueDeclaration?.dotDotDotToken;

export function isReadonly(property) {
  if (property.flags & SymbolFlags.Accessor) return !hasSetter(property);
  return !!(
    ts.getCheckFlags(property) & ts.CheckFlags.Readonly ||
    modifiersOf(property.valueDeclaration) & ModifierFlags.Readonly
  );
}

const [ASSIGNMENT] = ts.createSourceFile('assignment.ts', 'owner[0] = 0', ts.ScriptTarget.Latest, true).statements;

/** The checker tells what a setter takes only if it is asked at the target of an assignment. Any one will do. */
export const writtenTypeOf = (property, checker) =>
  checker.getTypeOfSymbolAtLocation(property, ASSIGNMENT.expression.left.argumentExpression);

/** A field of a class that holds what the user put there. */
export const isSetting = (property) =>
  !!property.valueDeclaration && ts.isPropertyDeclaration(property.valueDeclaration) && !isReadonly(property);

/** 0 for public, 1 for protected, 2 for private. */
export function secrecyOf(declaration) {
  const modifiers = modifiersOf(declaration);
  return modifiers & ModifierFlags.Private ? 2 : modifiers & ModifierFlags.Protected ? 1 : 0;
}

export const isPrivate = (property) => property.name.startsWith('#') || secrecyOf(property.valueDeclaration) === 2;

export const requiredCount = (signature) =>
  signature.parameters.filter((parameter) => !isRest(parameter) && !parameter.valueDeclaration?.questionToken).length;

/** Type parameters are told by their place in their list, as their names are free to change. */
export function placeOfTypeParameter(type) {
  const [declaration] = type.symbol.declarations;
  return declaration.parent.typeParameters?.indexOf(declaration);
}
