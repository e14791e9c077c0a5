import { builtIn } from '../../builder/built-in.js';
import type { FeatureContext } from '../../builder/context.js';
import type { VListFeature } from '../../builder/feature.js';
import { listen } from '../../common/listen.js';
import type { Change, FeatureController } from '../../contract/controller.js';
import type { FeatureCode, Host } from '../../contract/host.js';
import { Choice } from './choice.js';
import { useCombobox } from './combobox.js';
import type { PickerProperties } from './definition.js';
import { FieldState } from './field-state.js';
import styles from './styles.css';

/** Makes one form control of a list that is a popover and of the field that filters it. */
class Picker implements FeatureController {
  #field: HTMLInputElement | undefined;
  #fieldState: FieldState | undefined;
  #choice: Choice | undefined;
  readonly #host: Host<PickerProperties>;

  constructor(host: Host<PickerProperties>) {
    this.#host = host;
    host.provide({
      pickerField: () => this.#field,
      searchTextOf: (field) => (field === this.#field && this.#choice?.isInField ? '' : undefined),
    });
  }

  hostUpdate({ isOtherSource }: Change): void {
    const { element, options, services } = this.#host;
    const field = element.popover && options.isInteractive ? services.searchFields?.()[0] : undefined;
    if (field !== this.#field) {
      this.#fieldState?.release();
      this.#field = field;
      this.#fieldState = field && new FieldState(this.#host, field);
      this.#choice = undefined;
    }
    const isSingle = field && options.selectionMode === 'single';
    this.#choice = isSingle ? (this.#choice ?? new Choice(this.#host, field)) : undefined;
    if (isOtherSource) this.#choice?.forgetNames();
  }

  reads(): unknown[] {
    return [this.#field, this.#choice, this.#host.options.selectionMode];
  }

  features(): VListFeature<unknown>[] {
    const field = this.#field;
    return field
      ? [builtIn({ name: 'picker', phase: 'controls', setup: (context) => this.#setUp(context, field) })]
      : [];
  }

  onEvent(name: string): void {
    if (name === 'data:change') this.#choice?.settle();
  }

  showState(): void {
    if (!this.#host.element.isConnected) return;
    this.#choice?.settle();
    this.#fieldState?.update();
  }

  hostDisconnected(): void {
    this.#fieldState?.release();
  }

  #setUp(context: FeatureContext<unknown>, field: HTMLInputElement): void {
    const { element, internals } = this.#host;
    const choice = this.#choice;
    if (choice) choice.context = context;
    useCombobox(context, this.#host, field, choice);

    const onReset = ({ target }: Event): unknown => target === internals.form && choice?.expectReset();
    /** The field has the same message. If it is in no form, or in another, the browser does not look at it. */
    const onInvalid = (event: Event): void => {
      event.preventDefault();
      if (field.form !== internals.form) field.reportValidity();
    };
    context.extend('frame', {
      connect: () => [
        listen(element.getRootNode(), 'reset', onReset, { capture: true }),
        listen(element, 'invalid', onInvalid),
      ],
    });
  }
}

export default { styles, attach: (host) => new Picker(host) } satisfies FeatureCode<PickerProperties>;
