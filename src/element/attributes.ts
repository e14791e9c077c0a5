import { BASE_SETTINGS } from '../contract/base-settings.js';
import { attributeOf, type Setting } from '../contract/settings.js';
import { setAttribute } from '../core/render/dom.js';
import { ARIA_RELATIONS } from '../features/form-control/definition.js';
import { DEFINITIONS } from '../registry/definitions.js';

/** Every setting of the element, by the name of its property. */
export const SETTINGS: Readonly<Record<string, Setting>> = Object.assign(
  {},
  BASE_SETTINGS,
  ...DEFINITIONS.map(({ settings }) => settings),
);

const NAMES_WITH_ATTRIBUTE = Object.keys(SETTINGS).filter((name) => SETTINGS[name]?.attribute !== false);

/** The property that each attribute sets. */
export const PROPERTIES: ReadonlyMap<string, string> = new Map(
  [...NAMES_WITH_ATTRIBUTE, 'items', 'value', 'openDetails', 'expanded'].map((name) => [attributeOf(name), name]),
);

/** The attributes that are no setting, and yet bear on the list. */
export const GLOBAL_ATTRIBUTES = ['lang', 'popover', 'aria-label', ...ARIA_RELATIONS];

/** Keeps attributes and properties in step at once, since a form or a selector may read either in the same task. */
export class Attributes {
  /** The setting that is being copied one way, and must not come back the other. */
  #copying: string | undefined;
  /** Attributes whose first value is overruled by a property that was set before the element was defined. */
  readonly #overruled = new Set<string>();
  readonly #element: HTMLElement;

  constructor(element: HTMLElement) {
    this.#element = element;
  }

  /** Passes the properties that were set before the element was defined, and now hide its own, through its setters. */
  takeEarlyProperties(): void {
    const element = this.#element;
    for (const [name, value] of Object.entries(element)) {
      if (!(name in SETTINGS || /^(items|selected|value|openDetails|expanded)$/.test(name))) continue;
      const attribute = name === 'selected' ? 'value' : attributeOf(name);
      if (element.hasAttribute(attribute)) this.#overruled.add(attribute);
      Reflect.deleteProperty(element, name);
      Reflect.set(element, name, value);
    }
  }

  toProperty(attribute: string, value: string | null): void {
    const name = PROPERTIES.get(attribute);
    if (name && !this.#overruled.delete(attribute)) this.#copy(name, () => Reflect.set(this.#element, name, value));
  }

  toAttribute(name: string, value: unknown): void {
    const text = value === true ? '' : value === false ? undefined : (value as string | undefined);
    this.#copy(name, () => setAttribute(this.#element, attributeOf(name), text));
  }

  #copy(name: string, write: () => void): void {
    if (this.#copying === name) return;
    this.#copying = name;
    write();
    this.#copying = undefined;
  }
}
