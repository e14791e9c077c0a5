import type { PropertyDeclarations } from 'lit';
import type { ItemId, VList } from '../index.js';
import { selectionModeOf } from './list-config.js';
import { SettingsElement } from './settings-element.js';
import { toArray } from './settings.js';

/** Ids from an array, from one id, or from an attribute: JSON, or with `isList` names between commas. */
function idsOf(value: unknown, isList: boolean): ItemId[] {
  if (value === null || value === undefined || value === '') return [];
  const ids =
    toArray(value) ?? (typeof value === 'string' && isList ? value.split(',').map((id) => id.trim()) : [value]);
  return ids.filter((id) => typeof id === 'string' || typeof id === 'number');
}

/** The browser's own words for a required choice, in the reader's language. */
function missingMessage(): string {
  return Object.assign(document.createElement('select'), { required: true }).validationMessage;
}

/** The element as a form control: its value, its validity and its name, as a `<select>` has them. */
export abstract class FormElement<T> extends SettingsElement<T> {
  /** @internal */
  static formAssociated = true;

  /** @internal */
  static override properties: PropertyDeclarations = {
    selected: { noAccessor: true, attribute: false },
    value: { noAccessor: true, attribute: false },
  };

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'value', 'aria-label', 'aria-labelledby'];
  }

  /** @internal */
  protected readonly internals = this.attachInternals();
  /** What to select as soon as the list can. Whether a text is one id or several depends on the mode by then. */
  #wanted: { value: unknown; isList: boolean } | undefined;
  /** The ids that were first read since the selection changed. A framework that binds the value gives them back. */
  #reported: ItemId[] | undefined;
  #isFormDisabled = false;
  #customMessage = '';

  /** The ids of the selected items. */
  get selected(): ItemId[] {
    const ids = selectionModeOf(this) === 'none' ? undefined : this.sync()?.getSelected?.();
    this.#reported ??= ids && [...ids];
    return ids ?? this.#wantedIds ?? [];
  }

  set selected(ids: readonly ItemId[] | null | undefined) {
    this.#want(ids, true);
  }

  /**
   * The selected id, or `''`; with `selection="multiple"`, the ids. The attribute is what a form resets to.
   * @attr value
   */
  get value(): ItemId | ItemId[] {
    return selectionModeOf(this) === 'multiple' ? this.selected : (this.selected[0] ?? '');
  }

  set value(value: ItemId | readonly ItemId[] | null | undefined) {
    this.#want(value, false);
  }

  /** The form that the element belongs to. */
  get form(): HTMLFormElement | null {
    return this.internals.form;
  }

  /** The labels that name the element. */
  get labels(): NodeList {
    return this.internals.labels;
  }

  /** As on a `<select>`. */
  get validity(): ValidityState {
    return this.#synced.validity;
  }

  /** As on a `<select>`. */
  get validationMessage(): string {
    return this.#synced.validationMessage;
  }

  /** As on a `<select>`. */
  get willValidate(): boolean {
    return this.internals.willValidate;
  }

  /** As on a `<select>`. */
  checkValidity(): boolean {
    return this.#synced.checkValidity();
  }

  /** As on a `<select>`. */
  reportValidity(): boolean {
    return this.#synced.reportValidity();
  }

  /** As on a `<select>`. */
  setCustomValidity(message: string): void {
    this.#customMessage = message;
    this.updateForm(this.sync());
  }

  get #synced(): ElementInternals {
    this.sync();
    return this.internals;
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'value') this.value = value;
    else if (name.startsWith('aria-')) this.settingChanged(name);
  }

  /** @internal */
  formResetCallback(): void {
    this.value = this.getAttribute('value');
    this.sync();
  }

  /** @internal */
  formDisabledCallback(isDisabled: boolean): void {
    this.#isFormDisabled = isDisabled;
    this.settingChanged('disabled');
  }

  /** @internal */
  protected abstract sync(): VList<T> | undefined;

  /** @internal */
  protected abstract get viewport(): HTMLElement | undefined;

  /** @internal */
  protected get isDisabled(): boolean {
    return this.#isFormDisabled || this.disabled;
  }

  /** @internal Tells the form what the element submits and whether it is valid. */
  protected updateForm(list: VList<T> | undefined): void {
    const { internals, name, viewport } = this;
    const count = list?.getSelectionCount?.() ?? 0;
    // Only an element with a name lists its ids, since a million are costly.
    const data = name && count ? new FormData() : null;
    if (data) for (const id of list?.getSelected?.() ?? []) data.append(name as string, String(id));
    internals.setFormValue(data);
    const valueMissing = this.required && !count;
    internals.setValidity(
      { valueMissing, customError: !!this.#customMessage },
      this.#customMessage || (valueMissing ? missingMessage() : ''),
      this.shadowRoot?.contains(viewport ?? null) ? viewport : undefined,
    );
  }

  /** @internal Gives the list the selection that was asked for, or else `fallback`. */
  protected applySelection(list: VList<T>, fallback: ItemId[] | undefined): void {
    const ids = this.#wantedIds ?? fallback;
    if (!ids || !list.setSelected) return;
    const isSame = (other: ItemId[] | undefined): boolean =>
      other?.length === ids.length && ids.every((id, place) => id === other[place]);
    // The selection may hold rows that have no id yet, which giving back the known ids must not drop.
    const isEcho = !fallback && ids.length > 0 && (isSame(this.#reported) || isSame(list.getSelected?.()));
    this.#wanted = undefined;
    if (!isEcho) list.setSelected(ids);
  }

  /** @internal Hands over the ids that a new list starts with, which is no change of selection. */
  protected takeInitialSelection(): ItemId[] | undefined {
    const ids = this.#wantedIds;
    if (selectionModeOf(this) !== 'none') this.#wanted = undefined;
    return ids;
  }

  /** @internal */
  protected selectionChanged(): void {
    this.#reported = undefined;
  }

  get #wantedIds(): ItemId[] | undefined {
    const wanted = this.#wanted;
    return wanted && idsOf(wanted.value, wanted.isList || selectionModeOf(this) === 'multiple');
  }

  #want(value: unknown, isList: boolean): void {
    this.#wanted = { value, isList };
    this.settingChanged('selected');
    // A form reads the value without asking us.
    if (this.hasUpdated && this.form) this.sync();
  }

  /** @internal */
  protected announceInput(): void {
    this.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    this.dispatchEvent(new Event('change', { bubbles: true }));
  }
}
