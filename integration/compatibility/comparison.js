// Compares types member by member. Assignability would not do: it lets a method's parameter narrow, an optional
// field go and `any` in, and it refuses a second copy of a class that has private members.
import ts from 'typescript';
import {
  hasSetter,
  isOptional,
  isPrivate,
  isReadonly,
  isRest,
  isSetting,
  isSymbolKeyed,
  placeOfTypeParameter,
  requiredCount,
  secrecyOf,
  writtenTypeOf,
} from './members.js';

const { ObjectFlags, SignatureKind, TypeFlags } = ts;

/** Which way a value goes. What goes in may accept more; what comes out may have more members. */
export const IN = 'in';
export const OUT = 'out';
const reversed = (flow) => (flow === IN ? OUT : IN);

/** Only one side makes these. The other may hand them back, which does not turn them round. */
const FIXED_FLOWS = new Map([
  ['VList', OUT],
  ['VListElement', OUT],
  ['BuilderContext', OUT],
  ['FeatureContext', OUT],
  ['BuilderConfig', IN],
  ['TableColumn', IN],
]);

const is = (type, flags) => !!(type.flags & flags);
const partsOf = (type) => (type.isIntersection() ? type.types : [type]);
const targetOf = (type) => (type.objectFlags & ObjectFlags.Reference ? type.target : undefined);

/** Its methods take a released type, a current one, their flow and where they are, and give a list of breaks. */
export class Comparison {
  #program;
  #checker;
  #results = new Map();
  #open = [];
  #flows = new Map();

  constructor(program) {
    this.#program = program;
    this.#checker = program.getTypeChecker();
  }

  /** The flows in which a released type has been met so far. */
  flowsOf(type) {
    return this.#flows.get(type.aliasSymbol ?? type.symbol);
  }

  compare(released, current, givenFlow, path) {
    const flow =
      partsOf(released)
        .map((part) => FIXED_FLOWS.get(part.symbol?.name))
        .find(Boolean) ?? givenFlow;
    const symbol = released.aliasSymbol ?? released.symbol;
    if (symbol) this.#flows.set(symbol, new Set(this.#flows.get(symbol)).add(flow));
    if (released === current) return [];

    const key = `${released.id} ${current.id} ${flow}`;
    if (this.#results.has(key)) return this.#results.get(key);
    const isNamed = this.#isOwn(symbol) && !symbol.name.startsWith('__') && !(symbol.flags & ts.SymbolFlags.Method);
    // `use()` returns a builder of a new type each time, without end.
    if (isNamed && this.#open.filter((open) => open === symbol).length > 1) return [];
    this.#results.set(key, []);
    this.#open.push(symbol);
    const breaks = [...new Set(this.#byKind(released, current, flow, isNamed ? symbol.name : path))];
    this.#open.pop();
    this.#results.set(key, breaks);
    return breaks;
  }

  #byKind(released, current, flow, path) {
    const checker = this.#checker;
    const print = (type) => checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation);
    const holdsIf = (holds) => (holds ? [] : [`${path} was ${print(released)} and is ${print(current)}`]);
    const both = (test) => test(released) && test(current);
    const [given, taken] = flow === IN ? [released, current] : [current, released];

    if (is(current, TypeFlags.Any)) return holdsIf(false);
    if (is(taken, TypeFlags.Unknown | TypeFlags.Void)) return [];
    if (released.isUnion() || current.isUnion() || is(current, TypeFlags.Never))
      return this.#unions(released, current, flow, path);
    if (both((type) => type.isTypeParameter()))
      return holdsIf(placeOfTypeParameter(released) === placeOfTypeParameter(current));
    if (both((type) => is(type, TypeFlags.IndexedAccess)))
      return ['objectType', 'indexType'].flatMap((part) => this.compare(released[part], current[part], flow, path));
    // These wait for a type argument, so the compiler can say no more of them than how they are written.
    if (both((type) => is(type, TypeFlags.Conditional | TypeFlags.Index)))
      return holdsIf(print(released) === print(current));
    // Two tuples whose places have labels are of different kinds to the compiler, however alike they are.
    if (both((type) => checker.isTupleType(type))) {
      const isAlike = `${released.target.elementFlags}` === `${current.target.elementFlags}`;
      if (!isAlike || (given.target.readonly && !taken.target.readonly)) return holdsIf(false);
      return this.#typeArguments(released, current, flow, path);
    }
    if (both((type) => this.#isStructural(type)))
      return [...this.#properties(released, current, flow, path), ...this.#calls(released, current, flow, path)];
    if (both((type) => checker.isArrayType(type)))
      return [
        ...holdsIf(targetOf(given) === targetOf(taken) || taken.symbol.name === 'ReadonlyArray'),
        ...this.#typeArguments(released, current, flow, path),
      ];
    if (targetOf(released) && targetOf(released) === targetOf(current))
      return this.#typeArguments(released, current, flow, path);
    return holdsIf(checker.isTypeAssignableTo(given, taken) && (flow === IN || is(current, TypeFlags.Object)));
  }

  #isOwn(symbol) {
    const file = symbol?.declarations?.[0]?.getSourceFile();
    return (
      !!file && !this.#program.isSourceFileDefaultLibrary(file) && !this.#program.isSourceFileFromExternalLibrary(file)
    );
  }

  #isStructural(type) {
    if (type.isIntersection()) return true;
    return (
      is(type, TypeFlags.Object) &&
      (this.#isOwn(type.symbol) || !!(type.objectFlags & (ObjectFlags.Mapped | ObjectFlags.Anonymous)))
    );
  }

  /** An optional property's absence is a second `undefined` to the compiler, which is left out here. */
  #alternativesOf(type) {
    const isAbsence = (each) => is(each, TypeFlags.Undefined) && each !== this.#checker.getUndefinedType();
    return (type.isUnion() ? type.types : [type]).filter((each) => !isAbsence(each) && !is(each, TypeFlags.Never));
  }

  #unions(released, current, flow, path) {
    const [before, after] = [released, current].map((type) => this.#alternativesOf(type));
    const fits = (one, other) => !this.compare(one, other, flow, path).length;
    const lost = before.filter((one) => !after.some((other) => fits(one, other)));
    const gained = after.filter((other) => !before.some((one) => fits(one, other)));
    if (lost.length === 1 && gained.length === 1) return this.compare(lost[0], gained[0], flow, path);
    return [
      ...lost.map((type) => `${path} has lost ${this.#checker.typeToString(type)}`),
      ...(flow === OUT ? gained : []).map((type) => `${path} may now be ${this.#checker.typeToString(type)}`),
    ];
  }

  #typeArguments(released, current, flow, path) {
    const [before, after] = [released, current].map((type) => this.#checker.getTypeArguments(type));
    // Users add to the arrays and maps of handlers that they are handed.
    const isHandlers = (type) => type.getCallSignatures().length && /^(Array|Map|Set)$/.test(released.symbol?.name);
    return before.flatMap((type, place) => this.compare(type, after[place], isHandlers(type) ? IN : flow, `${path}[]`));
  }

  #properties(released, current, flow, path) {
    const checker = this.#checker;
    const keyOf = (property) => (isSymbolKeyed(property) && this.#isOwn(property) ? '[symbol]' : property.name);
    const [before, after] = [released, current].map(
      (type) => new Map(checker.getPropertiesOfType(type).map((property) => [keyOf(property), property])),
    );
    const breaks = [];
    for (const [key, property] of before) {
      if (isPrivate(property)) continue;
      if (after.has(key)) breaks.push(...this.#property(property, after.get(key), flow, `${path}.${key}`));
      else breaks.push(`${path}.${key} is gone`);
    }
    for (const [key, property] of flow === IN ? after : []) {
      if (!isOptional(property) && !isPrivate(property) && (!before.has(key) || isOptional(before.get(key))))
        breaks.push(`${path}.${key} is now required`);
    }
    for (const { keyType, type } of checker.getIndexInfosOfType(released)) {
      const match = checker.getIndexInfosOfType(current).find((index) => index.keyType === keyType);
      breaks.push(...(match ? this.compare(type, match.type, flow, `${path}[key]`) : [`${path}[key] is gone`]));
    }
    const [wasOpen, isOpen] = [released, current].map((type) => partsOf(type).filter((part) => part.isTypeParameter()));
    if (isOpen.length < wasOpen.length) breaks.push(`${path} has lost a type parameter`);
    return breaks;
  }

  #property(released, current, flow, path) {
    const checker = this.#checker;
    // The DOM and Lit answer for what the element inherits.
    const isInherited = released.valueDeclaration && !this.#isOwn(released);
    if (isInherited && released.valueDeclaration === current.valueDeclaration) return [];
    if (secrecyOf(current.valueDeclaration) > secrecyOf(released.valueDeclaration)) return [`${path} is now hidden`];
    if (flow === OUT && isOptional(current) && !isOptional(released)) return [`${path} is now optional`];
    if (flow === OUT && isReadonly(current) && !isReadonly(released)) return [`${path} is now read-only`];

    const [before, after] = [released, current].map((property) => checker.getTypeOfSymbol(property));
    const written = () => this.compare(writtenTypeOf(released, checker), writtenTypeOf(current, checker), IN, path);
    if (isSetting(released)) {
      const mayBeEmpty = (type) => checker.getNonNullableType(type) !== type;
      return mayBeEmpty(after) && !mayBeEmpty(before) ? [`${path} may now be empty`] : written();
    }
    return [...this.compare(before, after, flow, path), ...(hasSetter(released) ? written() : [])];
  }

  /** Each released overload needs one that stands in for it. The nearest miss is the one to report. */
  #calls(released, current, flow, path) {
    return [SignatureKind.Call, SignatureKind.Construct].flatMap((kind) => {
      const [before, after] = [released, current].map((type) => this.#checker.getSignaturesOfType(type, kind));
      return before.flatMap((signature) => {
        const attempts = after.map((other) => this.#signature(signature, other, flow, path));
        return attempts.sort((one, other) => one.length - other.length)[0] ?? [`${path} can no longer be called`];
      });
    });
  }

  #signature(released, current, flow, path) {
    const checker = this.#checker;
    const breaks = [];
    const compareParameter = (one, other) =>
      other && isRest(one) === isRest(other)
        ? this.compare(
            checker.getTypeOfSymbol(one),
            checker.getTypeOfSymbol(other),
            reversed(flow),
            `${path}(${one.name})`,
          )
        : [`${path}(${one.name}) is gone`];

    if (secrecyOf(current.declaration) > secrecyOf(released.declaration)) breaks.push(`${path} is now hidden`);
    if (flow === OUT && requiredCount(current) > requiredCount(released)) breaks.push(`${path} needs more arguments`);
    released.parameters.forEach((one, place) => breaks.push(...compareParameter(one, current.parameters[place])));
    if (released.thisParameter) breaks.push(...compareParameter(released.thisParameter, current.thisParameter));
    released.typeParameters?.forEach((one, place) => {
      const other = current.typeParameters?.[place];
      const where = `${path}<${one.symbol.name}>`;
      const boundOf = (type) => type.getConstraint() ?? checker.getUnknownType();
      breaks.push(
        ...(other ? this.compare(boundOf(one), boundOf(other), reversed(flow), where) : [`${where} is gone`]),
      );
    });
    return [...breaks, ...this.compare(released.getReturnType(), current.getReturnType(), flow, `${path}()`)];
  }
}
