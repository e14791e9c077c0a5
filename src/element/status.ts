import type { ElementWords } from './properties.js';

const WORDS = { loading: 'Loading…', empty: 'No items', error: 'The items could not be loaded.' };

export type StatusName = keyof typeof WORDS;

/** The loading, empty and error slots, and the custom states of the same names. */
export class Status {
  readonly element = document.createElement('div');
  readonly #slots = (Object.keys(WORDS) as StatusName[]).map((name) =>
    Object.assign(document.createElement('slot'), { name }),
  );
  readonly #states: CustomStateSet | undefined;

  constructor(states: CustomStateSet | undefined) {
    this.#states = states;
    this.element.setAttribute('part', 'status');
    this.element.role = 'status';
    this.element.hidden = true;
    this.element.append(...this.#slots);
  }

  /**
   * @param error Its message shows under the default words for an error, since it tells the page's author what to mend.
   * @param covers Whether there are rows beneath, which it is to hide.
   */
  show(
    status: StatusName | undefined,
    words: ElementWords | undefined,
    error: Error | undefined,
    covers: boolean,
  ): void {
    if (!status && this.element.hidden) return;
    this.element.classList.toggle('covers', covers);
    this.element.toggleAttribute('hidden', !status);
    for (const slot of this.#slots) {
      const name = slot.name as StatusName;
      const text =
        words?.[name] ??
        (name === 'error' && error ? `${WORDS.error} ${error.message.replace(/^v-list: /, '')}` : WORDS[name]);
      if (slot.textContent !== text) slot.textContent = text;
      slot.toggleAttribute('hidden', name !== status);
      this.#states?.[name === status ? 'add' : 'delete'](name);
    }
  }
}
