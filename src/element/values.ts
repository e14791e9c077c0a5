import { toArray } from '../common/checks.js';
import { badValue } from '../common/errors.js';
import type { ElementValues, Given } from '../contract/host.js';
import { attributeOf, type Setting } from '../contract/settings.js';
import { isId, type ItemId } from '../core/data/ids.js';

export interface ValuesListener {
  /** `undo` and `redo` take the change back and make it again. */
  changed(name: string, undo: () => void, redo: () => void): void;
  refused(error: Error, context: string): void;
}

/** All that the page has set on the element, as it was read. */
export class Values implements ElementValues {
  readonly #values = new Map<string, unknown>();
  /** The bad value that each setting last reported, so that a re-render does not report it again. */
  readonly #refused = new Map<string, unknown>();
  readonly #listener: ValuesListener;

  constructor(listener: ValuesListener) {
    this.#listener = listener;
  }

  get<Name extends keyof Given>(name: Name): Given[Name];
  get(name: string): unknown;
  get(name: string): unknown {
    return this.#values.get(name);
  }

  put<Name extends keyof Given>(name: Name, value: Given[Name]): void {
    this.#put(name, value);
  }

  #put(name: string, value: unknown): void {
    const old = this.#values.get(name);
    if (value === old) return;
    this.#values.set(name, value);
    this.#listener.changed(
      name,
      () => this.#put(name, old),
      () => this.#put(name, value),
    );
  }

  /** Drops a value that has been used up, which is no change. */
  forget(name: keyof Given): void {
    this.#values.delete(name);
  }

  putSetting(name: string, setting: Setting, given: unknown): void {
    const isUnset = given === null || given === undefined;
    const parsed = isUnset ? undefined : setting.parse(given);
    // An empty attribute is how templates and frameworks write "no value".
    const isBad = !isUnset && parsed === undefined && given !== '';
    if (isBad && !Object.is(this.#refused.get(name), given)) {
      const label = setting.attribute === false ? name : attributeOf(name);
      this.#listener.refused(badValue(label, given, setting.allowed), 'attribute');
    }
    this.#refused.set(name, isBad ? given : undefined);
    this.#put(name, parsed === '' ? undefined : parsed);
  }

  putItems(given: unknown): void {
    const isUnset = given === null || given === undefined || given === '';
    const items = isUnset ? undefined : (toArray(given) as unknown[] | undefined);
    if (items || isUnset) this.put('items', items && { items, given });
    else this.#listener.refused(badValue('items', given, 'an array, or the JSON of one'), 'items');
  }

  putIds(name: 'openDetails' | 'expanded', given: unknown): void {
    const ids = given === null || given === undefined || given === '' ? [] : toArray(given);
    if (ids?.every(isId)) this.put(name, { ids: [...ids] });
    else this.#listener.refused(badValue(attributeOf(name), given, 'an array of ids, or the JSON of one'), 'attribute');
  }

  /** The ids that wait to be selected: an array, one id, or an attribute's JSON or names between commas. */
  wantedIds(isMultiple: boolean): ItemId[] | undefined {
    const wanted = this.get('selected');
    if (!wanted) return undefined;
    const { value, isList } = wanted;
    if (value === null || value === undefined || value === '') return [];
    const isNames = typeof value === 'string' && (isList || isMultiple);
    const ids = toArray(value) ?? (isNames ? value.split(',').map((id) => id.trim()) : [value]);
    return ids.filter(isId);
  }
}
