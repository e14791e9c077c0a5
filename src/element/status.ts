import { createRetryButton } from '../core/render/retry-button.js';
import type { ElementWords } from './properties.js';

const WORDS = { loading: 'Loading…', empty: 'No items', error: 'The items could not be loaded.' };
const CONTROLS = 'button,a[href]';

export type StatusName = keyof typeof WORDS;

/** The loading, empty and error slots, the custom states of the same names, and the button after a failure. */
export class Status {
  readonly element = document.createElement('div');
  readonly #slots = (Object.keys(WORDS) as StatusName[]).map((name) =>
    Object.assign(document.createElement('slot'), { name }),
  );
  readonly #button: HTMLElement;
  readonly #states: CustomStateSet | undefined;

  constructor(states: CustomStateSet | undefined, retry: () => void, getViewport: () => HTMLElement | undefined) {
    this.#states = states;
    this.#button = createRetryButton(retry, getViewport);
    this.element.setAttribute('part', 'status');
    this.element.role = 'status';
    this.element.hidden = true;
    this.element.append(...this.#slots);
  }

  /**
   * @param canRetry Whether another try could end the error.
   * @param covers Whether there are rows beneath, which it is to hide.
   */
  show(status: StatusName | undefined, words: ElementWords | undefined, canRetry: boolean, covers: boolean): void {
    if (!status && this.element.hidden) return;
    this.element.classList.toggle('covers', covers);
    this.element.toggleAttribute('hidden', !status);
    for (const slot of this.#slots) {
      const name = slot.name as StatusName;
      const text = words?.[name] ?? WORDS[name];
      if (slot.textContent !== text) slot.textContent = text;
      slot.toggleAttribute('hidden', name !== status);
      this.#states?.[name === status ? 'add' : 'delete'](name);
    }
    const button = this.#button;
    const label = words?.retry ?? 'Try again';
    if (button.textContent !== label) button.textContent = label;
    if (status !== 'error' || !canRetry || this.#hasOwnControl()) button.remove();
    else if (!button.parentNode) this.element.append(button);
  }

  /** A page whose `error` slot offers a way on needs no second one. */
  #hasOwnControl(): boolean {
    const given = this.#slots.find(({ name }) => name === 'error')?.assignedElements({ flatten: true });
    return !!given?.some((element) => element.matches(CONTROLS) || element.querySelector(CONTROLS));
  }
}
