import { badValue } from '../common/errors.js';
import { toArray } from '../common/to-array.js';
import type { ItemId } from '../core/data/model.js';
import type { Filter } from '../core/data/view.js';
import { attributeOf, type Setting } from '../contract/settings.js';

/** What the page has given the element through other members than its settings. */
export interface Given<T> {
  /** Wrapped, so that the same array can be given a second time. */
  items: { items: readonly T[]; given: unknown } | undefined;
  /** What to select as soon as the list can. Whether a text is one id or several depends on the mode by then. */
  selected: { value: unknown; isList: boolean } | undefined;
  customValidity: string | undefined;
  formDisabled: boolean | undefined;
  /** The filters that the controls of `filter-from` hold. */
  controls: readonly Filter<T>[] | undefined;
  /** Set once a list that is no table has been told to sort. */
  isSorted: boolean | undefined;
}

export interface ValuesListener {
  /** `undo` and `redo` take the change back and make it again. */
  changed(name: string, undo: () => void, redo: () => void): void;
  refused(error: Error, context: string): void;
  refusedSetting(): void;
}

/** All that the page has set on the element, as it was read. */
export class Values<T> {
  /** The bad values of settings that have yet to be reported. */
  readonly refusals: [name: string, label: string, setting: Setting, given: unknown][] = [];
  readonly #values = new Map<string, unknown>();
  /** The bad value that each setting last reported, so that a re-render does not report it again. */
  readonly #refused = new Map<string, unknown>();
  readonly #listener: ValuesListener;

  constructor(listener: ValuesListener) {
    this.#listener = listener;
  }

  get<Name extends keyof Given<T>>(name: Name): Given<T>[Name];
  get(name: string): unknown;
  get(name: string): unknown {
    return this.#values.get(name);
  }

  put<Name extends string>(name: Name, value: Name extends keyof Given<T> ? Given<T>[Name] : unknown): void {
    const old = this.#values.get(name);
    if (value === old) return;
    this.#values.set(name, value);
    this.#listener.changed(
      name,
      () => this.put(name, old as typeof value),
      () => this.put(name, value),
    );
  }

  /** Drops a value that has been used up, which is no change. */
  forget(name: keyof Given<T>): void {
    this.#values.delete(name);
  }

  putSetting(name: string, setting: Setting, given: unknown): void {
    const isUnset = given === null || given === undefined;
    const parsed = isUnset ? undefined : setting.parse(given);
    // An empty attribute is how templates and frameworks write "no value".
    const isBad = !isUnset && parsed === undefined && given !== '';
    if (isBad && !Object.is(this.#refused.get(name), given)) {
      this.refusals.push([name, setting.attribute === false ? name : attributeOf(name), setting, given]);
      this.#listener.refusedSetting();
    }
    this.#refused.set(name, isBad ? given : undefined);
    this.put(name, parsed === '' ? undefined : parsed);
  }

  putItems(given: unknown): void {
    const isUnset = given === null || given === undefined || given === '';
    const items = isUnset ? undefined : (toArray(given) as T[] | undefined);
    if (items || isUnset) this.put('items', items && { items, given });
    else this.#listener.refused(badValue('items', given, 'an array, or the JSON of one'), 'items');
  }

  /** The ids that wait to be selected: an array, one id, or an attribute's JSON or names between commas. */
  wantedIds(isMultiple: boolean): ItemId[] | undefined {
    const wanted = this.get('selected');
    if (!wanted) return undefined;
    const { value, isList } = wanted;
    if (value === null || value === undefined || value === '') return [];
    const isNames = typeof value === 'string' && (isList || isMultiple);
    const ids = toArray(value) ?? (isNames ? value.split(',').map((id) => id.trim()) : [value]);
    return ids.filter((id) => typeof id === 'string' || typeof id === 'number');
  }
}
