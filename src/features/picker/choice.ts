import type { FeatureContext } from '../../builder/context.js';
import { announceInput, setFieldText } from '../../common/field-input.js';
import type { Host } from '../../contract/host.js';
import type { ItemId } from '../../core/data/model.js';
import { nameReaderOf } from './names.js';

/** The choice that the field stands for. */
interface Shown {
  id: ItemId;
  /** Unset for as long as no item with this id has been seen. */
  name: string | undefined;
}

/**
 * Keeps a field and a single selection in step, so that a form sends what the field shows. Either can change with no
 * event, or with events in any order, so `settle` compares both with what it saw last: a new selection is written into
 * the field, and a new text ends the choice.
 */
export class Choice {
  context!: FeatureContext<unknown>;
  #shown: Shown | undefined;
  /** What the field held at the last look. */
  #text: string;
  /** The names of the choices so far, for one that comes back while its item is not loaded. */
  readonly #names = new Map<string, string>();
  /** Set from a write until the page has been told of it. */
  #untold: { before: string; after: string } | undefined;
  #isTelling = false;
  /** While set, a text that a script gives the field is the page's own wording of the choice, and no edit. */
  #takesWording = false;
  /** While set, the form is putting back the field's default text, which is no edit. */
  #isResetting = false;
  readonly #field: HTMLInputElement;
  readonly #host: Host;

  constructor(host: Host, field: HTMLInputElement) {
    this.#host = host;
    this.#field = field;
    this.#text = field.value;
    const [id] = host.values.wantedIds(false) ?? host.list?.getSelected?.() ?? [];
    // What the reader has typed before this code came is an edit, which the default choice must not overwrite.
    if (id === undefined || !field.matches(':focus') || field.value === field.defaultValue) return;
    this.#shown = { id, name: undefined };
    this.#text = field.defaultValue;
  }

  get id(): ItemId | undefined {
    return this.#shown?.id;
  }

  /** Whether the field's text stands for the choice, and so is nothing to search for. */
  get isInField(): boolean {
    return !!this.#shown && (this.#field.value === this.#text || this.#isResetting);
  }

  /** Whether the `input` event that is under way is the one that tells of a write. */
  get isTelling(): boolean {
    return this.#isTelling;
  }

  settle(): void {
    const { list, values } = this.#host;
    // A selection that has been asked for is about to be made.
    if (!list?.getSelected || values.get('selected')) return;
    const [id] = list.getSelected();
    const text = this.#field.value;
    // A framework that has not been told yet puts its old text back.
    const isNewText = text !== this.#text && text !== this.#untold?.before;
    const shown = this.#shown;
    if (isNewText) this.#text = text;

    if (id === undefined) {
      if (shown) this.#show(undefined, isNewText ? text : '');
    } else if (!shown || String(id) !== String(shown.id)) {
      // A page that has only the id of a remote item gives its name in the field.
      const given = isNewText || !this.#names.size ? text : '';
      const name =
        this.#nameOfItem(id) ?? this.#restoredName(id) ?? this.#names.get(String(id)) ?? (given || undefined);
      this.#show({ id, name }, name ?? this.#standIn(id));
    } else if (isNewText && text !== shown.name) {
      this.#takeText(shown, text);
    } else {
      const name = this.#nameOfItem(id) ?? shown.name;
      if (name !== shown.name || (name === undefined && !text)) this.#show({ id, name }, name ?? this.#standIn(id));
    }
  }

  /** The reader has picked. The page may word the choice in its own way until the next task, or the next key. */
  confirm(): void {
    this.settle();
    this.#tell();
    this.#takesWording = true;
    setTimeout(() => (this.#takesWording = false));
  }

  /** The reader is about to edit. */
  expectEdit(): void {
    this.#takesWording = this.#isResetting = false;
  }

  /** A form resets its controls, in any order, after the event that tells of it. */
  expectReset(): void {
    const before = this.#field.value;
    this.#isResetting = true;
    this.#takesWording = false;
    setTimeout(() => {
      this.settle();
      const isUnheard = this.#isResetting && this.#field.value !== before;
      this.#isResetting = false;
      // A framework that missed the reset would bring the old text back with its next render.
      if (isUnheard) this.#announce();
    });
  }

  /** A text that is the whole name of just one option shows that option, so it has to be sent. */
  chooseByName(): void {
    const { model, points } = this.context;
    const text = this.#field.value.trim();
    if (this.#shown || !text) return;
    const nameOf = nameReaderOf(this.context);
    const indexes: number[] = [];
    model.source.findIndex((item, index) => nameOf(item) === text && indexes.push(index) > 1);
    if (indexes.length === 1) points.input.selectionHandler?.choose(indexes[0] as number, 'pick', -1);
  }

  /** Ids mean other items in another source. */
  forgetNames(): void {
    this.#names.clear();
  }

  /** Deals with a text that has come into the field while there is a choice. */
  #takeText(shown: Shown, text: string): void {
    if (this.#isResetting) return this.#show(shown, shown.name ?? this.#standIn(shown.id));
    if (text && (this.#takesWording || this.#untold || this.#isTelling)) {
      this.#names.set(String(shown.id), (shown.name ??= text));
      return this.#host.changed('items');
    }
    this.#shown = undefined;
    const { list, options } = this.#host;
    if (options.isDisabled) list?.clearSelection?.();
    else this.context.points.input.selectionHandler?.chooseNone?.();
  }

  #nameOfItem(id: ItemId): string | undefined {
    const { model } = this.context;
    const sourceIndex = model.sourceIndexOf(id);
    return sourceIndex < 0 ? undefined : nameReaderOf(this.context)(model.given.get(sourceIndex));
  }

  #restoredName(id: ItemId): string | undefined {
    const restored = this.#host.values.get('restored');
    return String(restored?.selected[0]) === String(id) ? restored?.text : undefined;
  }

  /** An id that the data lacks is sent all the same, so it is shown. */
  #standIn(id: ItemId): string {
    const { data } = this.#host;
    return data.error || (!data.isLoading && this.context.model.given.total) ? String(id) : '';
  }

  #show(shown: Shown | undefined, text: string): void {
    const field = this.#field;
    const before = field.value;
    const wasInField = this.isInField;
    this.#shown = shown;
    if (shown?.name !== undefined) this.#names.set(String(shown.id), shown.name);
    if (text !== before) setFieldText(field, text);
    // A field may not take a text as it is.
    this.#text = field.value;
    if (field.value !== before || wasInField !== this.isInField) this.#host.changed('items');
    if (field.value === before) return;
    // The write may come in the middle of a framework's render, where that hears no events.
    if (!this.#untold) queueMicrotask(() => this.#tell());
    this.#untold = { before: this.#untold?.before ?? before, after: field.value };
  }

  #tell(): void {
    if (!this.#untold) return;
    const { before, after } = this.#untold;
    if (this.#field.value === before) setFieldText(this.#field, after);
    this.#announce();
    // A framework whose state follows later has put its old text back for now.
    if (this.#field.value === before) this.#text = before;
    this.#untold = undefined;
    this.#host.showState();
  }

  #announce(): void {
    this.#isTelling = true;
    announceInput(this.#field);
    this.settle();
    this.#isTelling = false;
  }
}
