import type { Cleanup } from '../../common/listen.js';

/** The properties by which a script changes what a control, or an option, holds. */
const STATE_PROPERTIES = ['value', 'valueAsNumber', 'valueAsDate', 'checked', 'selectedIndex', 'selected'];

function descriptorOf(object: object | null, name: string): PropertyDescriptor | undefined {
  if (!object) return undefined;
  return Object.getOwnPropertyDescriptor(object, name) ?? descriptorOf(Object.getPrototypeOf(object) as object, name);
}

/** Wraps the setter on this one element. React has a wrapper of its own there, which goes on working. */
function watchProperty(control: Element, name: string, onChange: () => void): Cleanup[] {
  const own = Object.getOwnPropertyDescriptor(control, name);
  const { get, set, configurable } = descriptorOf(control, name) ?? {};
  if (!get || !set || !configurable) return [];
  let isWatching = true;
  const wrapper = (value: unknown): void => {
    const old: unknown = get.call(control);
    set.call(control, value);
    if (isWatching && !Object.is(old, get.call(control))) onChange();
  };
  Object.defineProperty(control, name, { configurable: true, enumerable: !!own?.enumerable, get, set: wrapper });
  const unwrap = (): void => {
    isWatching = false;
    // A wrapper that was put around this one still calls it.
    if (Object.getOwnPropertyDescriptor(control, name)?.set !== wrapper) return;
    if (own) Object.defineProperty(control, name, own);
    else Reflect.deleteProperty(control, name);
  };
  return [unwrap];
}

/** Tells when a script assigns to a built-in control, as frameworks do. No event or observer reports that. */
export class Assignments {
  readonly #watched = new Map<Element, Cleanup[]>();
  readonly #onChange: () => void;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  /** Watches the control or the form's controls, and no others. */
  watch(source: Element | null): void {
    const all = source?.localName === 'form' ? Reflect.get(HTMLFormElement.prototype, 'elements', source) : [source];
    const controls = new Set<Element>();
    for (const control of all as Iterable<Element | null>) {
      if (!control?.matches('input,textarea,select')) continue;
      controls.add(control);
      for (const option of control.querySelectorAll('option')) controls.add(option);
    }
    for (const [control, cleanups] of this.#watched) {
      if (controls.has(control)) continue;
      for (const cleanup of cleanups) cleanup();
      this.#watched.delete(control);
    }
    for (const control of controls) {
      if (this.#watched.has(control)) continue;
      const cleanups = STATE_PROPERTIES.flatMap((name) => watchProperty(control, name, this.#onChange));
      this.#watched.set(control, cleanups);
    }
  }
}
