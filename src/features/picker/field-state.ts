import type { Host } from '../../contract/host.js';
import { setAttribute } from '../../core/render/dom.js';
import type { PickerProperties } from './definition.js';

let listCount = 0;

/** Has the field carry what the closed list cannot show: its role, and that it is required, disabled or invalid. */
export class FieldState {
  /** The attributes that the field has from here. Those of the page are left alone. */
  readonly #lent = new Set<string>();
  /** The message that the field has from here. */
  #message = '';
  readonly #field: HTMLInputElement;
  readonly #host: Host<PickerProperties>;

  constructor(host: Host<PickerProperties>, field: HTMLInputElement) {
    this.#host = host;
    this.#field = field;
  }

  update(): void {
    const { element, internals, options } = this.#host;
    this.#lend({
      role: 'combobox',
      autocomplete: 'off',
      'aria-autocomplete': 'list',
      'aria-haspopup': options.layout === 'table' ? 'grid' : this.#host.viewport?.role === 'tree' ? 'tree' : undefined,
      'aria-controls': (element.id ||= `vlist-options-${++listCount}`),
      'aria-required': element.required ? 'true' : undefined,
      disabled: options.isDisabled ? '' : undefined,
    });
    // A browser shows a message only at a control that can take the focus.
    this.#setMessage(internals.willValidate ? internals.validationMessage : '');
  }

  release(): void {
    this.#lend(Object.fromEntries([...this.#lent].map((name) => [name, undefined])));
    this.#setMessage('');
  }

  #lend(attributes: Record<string, string | undefined>): void {
    for (const [name, value] of Object.entries(attributes)) {
      if (!this.#lent.has(name) && this.#field.hasAttribute(name)) continue;
      setAttribute(this.#field, name, value);
      this.#lent[value === undefined ? 'delete' : 'add'](name);
    }
  }

  #setMessage(message: string): void {
    const field = this.#field;
    // A field that is not validated does not tell its message.
    const isPagesOwn =
      field.validity.customError && (field.willValidate ? field.validationMessage !== this.#message : !this.#message);
    if (!isPagesOwn) field.setCustomValidity((this.#message = message));
  }
}
