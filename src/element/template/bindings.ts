import { isSafeValue } from './safety.js';
import { interpolate, isTruthy, lookUp, parsePattern, type Pattern, type Scope } from './scope.js';

/** Brings one node of an instance up to date. */
export type Updater = (scope: Scope) => void;

/** Makes the updater for a node of a fresh copy of the template. */
export type Binder = (node: Node) => Updater;

/** Attributes that are true by being there, so that `disabled="false"` would disable. */
const BOOLEAN_ATTRIBUTES =
  /^(checked|disabled|hidden|inert|open|readonly|required|selected|multiple|controls|loop|muted|autoplay)$/;
/** Splits a style attribute at the semicolons that are outside brackets and quotes. */
const DECLARATION = /(?:[^;("']|\([^)]*\)|"[^"]*"|'[^']*')+/g;

/** Writes only when the value is not the one last written, which leaves the reader's own changes alone. */
function whenChanged<Value>(read: (scope: Scope) => Value, write: (value: Value) => void): Updater {
  let last: Value | undefined;
  return (scope) => {
    const value = read(scope);
    if (value !== last) write((last = value));
  };
}

/** Once the reader has touched a control, its attribute is only the default. */
function setLiveState(element: Element, name: string, value: string | boolean): void {
  const isLive = /^(input (checked|value)|(select|textarea) value|option selected)$/.test(
    `${element.localName} ${name}`,
  );
  if (isLive && (element as HTMLInputElement).type !== 'file') Reflect.set(element, name, value);
}

export function bindText(pattern: Pattern): Binder {
  return (node) =>
    whenChanged(
      (scope) => interpolate(pattern, scope),
      (text) => ((node as Text).data = text),
    );
}

export function bindAttribute({ name, localName, namespaceURI }: Attr, pattern: Pattern): Binder {
  const [before, path = '', after] = pattern;
  const isBoolean = BOOLEAN_ATTRIBUTES.test(name) && pattern.length === 3 && !before && !after;
  return (node) => {
    const element = node as Element;
    if (isBoolean) {
      return whenChanged(
        (scope) => isTruthy(lookUp(path, scope)),
        (isOn) => {
          element.toggleAttribute(name, isOn);
          setLiveState(element, name, isOn);
        },
      );
    }
    return whenChanged(
      (scope) => interpolate(pattern, scope),
      (value) => {
        if (!isSafeValue(element, localName.replace(/.*:/, ''), value)) element.removeAttribute(name);
        else if (namespaceURI) element.setAttributeNS(namespaceURI, name, value);
        else element.setAttribute(name, value);
        setLiveState(element, name, value);
      },
    );
  };
}

/** Each declaration is set on its own, so data can give a property its value but never add another. */
export function bindStyle(style: string): Binder[] {
  return (style.match(DECLARATION) ?? []).flatMap((declaration): Binder | [] => {
    const [, name, value, important] = /^\s*([\w-]+)\s*:(.*?)(!important)?\s*$/s.exec(declaration) ?? [];
    if (!name || !value) return [];
    const pattern = parsePattern(value) ?? [value];
    return (node) =>
      whenChanged(
        (scope) => interpolate(pattern, scope),
        (text) => {
          // A value that does not parse must not leave the one before in place.
          (node as HTMLElement).style.removeProperty(name);
          (node as HTMLElement).style.setProperty(name, text, important && 'important');
        },
      );
  });
}
