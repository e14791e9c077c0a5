import { displayText } from '../../values/field.js';
import { interpolate, isTruthy, lookUp, parsePattern, type Pattern, type Scope } from '../../values/patterns.js';
import { isSafeValue } from './safety.js';

/** Brings one node of an instance up to date. */
export type Updater = (scope: Scope) => void;

/** Makes the updater for a node of a fresh copy of the template. */
export type Binder = (node: Node) => Updater;

/** Attributes that are true by being there, so that `disabled="false"` would disable. */
const BOOLEAN_ATTRIBUTES =
  /^(allowfullscreen|alpha|async|autofocus|autoplay|checked|controls|default|defer|disable(d|pictureinpicture|remoteplayback)|formnovalidate|hidden|inert|ismap|itemscope|loop|multiple|muted|nomodule|novalidate|open|playsinline|readonly|required|reversed|selected)$/;
/** Attributes that decide which values an input can have. */
const LIMITS = /^(min|max|step|type|multiple)$/;
/** Splits a style attribute at the semicolons that are outside brackets and quotes. */
const DECLARATION = /(?:[^;("']|\([^)]*\)|"[^"]*"|'[^']*')+/g;

/** Writes only when the value is not the one last written, which leaves the reader's own changes alone. */
function whenChanged<Value>(read: (scope: Scope) => Value, write: (value: Value) => void): Updater {
  let last: Value | undefined;
  return (scope) => {
    const value = read(scope);
    if (value === last) return;
    last = value;
    write(value);
  };
}

/** A select has no attribute for its value. Its options have, and a form's reset goes back to them. */
function choose(select: HTMLSelectElement, value: unknown): void {
  const values = [value].flat().map(displayText);
  for (const option of select.options) option.defaultSelected = option.selected = values.includes(option.value);
  if (!select.multiple) select.value = values[0] ?? '';
}

/** Once an element has been used, many of its attributes are only a default for the property. */
function setLiveState(element: Element, name: string, value: string | boolean): void {
  const input = element as HTMLInputElement;
  const subject = `${element.localName} ${name}`;
  if (subject === 'textarea value') input.defaultValue = value as string;
  if (/^(input (checked|value)|textarea value|option selected|(audio|video) muted)$/.test(subject)) {
    if (input.type !== 'file') Reflect.set(element, name, value);
  } else if (element.localName === 'input' && LIMITS.test(name) && input.type === 'range') {
    // The browser has clamped the value to the old limits, so it is set again under the new ones.
    input.value = input.defaultValue;
  } else if (subject === 'source src' && element.isConnected) {
    (element.parentNode as Partial<HTMLMediaElement>).load?.();
  }
}

export function bindText(pattern: Pattern): Binder {
  return (node) =>
    whenChanged(
      (scope) => interpolate(pattern, scope),
      (text) => {
        (node as Text).data = text;
        const parent = node.parentNode as HTMLTextAreaElement | null;
        if (parent?.localName === 'textarea') parent.value = parent.defaultValue;
      },
    );
}

function bindSelect(select: HTMLSelectElement, read: (scope: Scope) => unknown): Updater {
  let lastState = '';
  return (scope) => {
    const value = read(scope);
    // Its options may be bound too.
    const state = JSON.stringify([displayText(value), ...[...select.options].map((option) => option.value)]);
    if (state !== lastState) choose(select, value);
    lastState = state;
  };
}

export function bindAttribute({ name, localName, namespaceURI }: Attr, pattern: Pattern): Binder {
  const [before, path = '', after] = pattern;
  const isWhole = pattern.length === 3 && !before && !after;
  const read = (scope: Scope): unknown => (isWhole ? lookUp(path, scope) : interpolate(pattern, scope));
  return (node) => {
    const element = node as Element;
    if (element.localName === 'select' && name === 'value') return bindSelect(element as HTMLSelectElement, read);
    // A list inside a row takes its items and columns as they are. It is not upgraded yet if it is fetched late.
    if (
      isWhole &&
      /^(items|columns|value)$/.test(name) &&
      (element.localName === 'v-list' || 'scrollToIndex' in element)
    )
      return whenChanged(read, (value) => Reflect.set(element, name, value));
    if (isWhole && BOOLEAN_ATTRIBUTES.test(name)) {
      return whenChanged(
        (scope) => isTruthy(read(scope)),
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

/** A binding inside `url()` or quotes is text there, whatever brackets, quotes or spaces it holds. */
function valueOf(pattern: Pattern, scope: Scope): string {
  return pattern.reduce((text, part, position) => {
    if (position % 2 === 0) return text + part;
    const value = displayText(lookUp(part, scope));
    const isText =
      /url\([^)]*$/i.test(text.replace(/\\./g, '')) || /["']/.test(text.replace(/\\.|"[^"]*"|'[^']*'/g, ''));
    return (
      text + (isText ? value.replace(/["'()\\\s]/g, (letter) => `\\${letter.charCodeAt(0).toString(16)} `) : value)
    );
  });
}

/** Each declaration is set on its own, so data can give a property its value but never add another. */
export function bindStyle(style: string): Binder {
  const declarations = (style.match(DECLARATION) ?? []).flatMap((declaration) => {
    const [, name, value, important] = /^\s*([\w-]+)\s*:(.*?)(!important)?\s*$/s.exec(declaration) ?? [];
    return name && value ? { name, pattern: parsePattern(value) ?? [value], priority: important && 'important' } : [];
  });
  return (node) => {
    const { style: own } = node as HTMLElement;
    let values: string[] = [];
    // All are set again, in order, since a shorthand resets what follows it.
    return whenChanged(
      (scope) => (values = declarations.map(({ pattern }) => valueOf(pattern, scope))).join('\0'),
      () => {
        // A value that does not parse must not leave the one before in place.
        for (const { name } of declarations) own.removeProperty(name);
        declarations.forEach(({ name, priority }, position) =>
          own.setProperty(name, values[position] as string, priority),
        );
      },
    );
  };
}
