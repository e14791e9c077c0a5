import { type Cleanup, listen } from '../../common/listen.js';

const OPENING_KEY = /^( |Enter|F4|ArrowDown|ArrowUp)$/;

/** Tells whether a select shows its drop-down. A browser that lacks `:open` is judged by the reader's last action. */
export class OpenSelects {
  readonly #isSupported = CSS.supports('selector(:open)');
  #opened: EventTarget | null = null;

  has(holder: HTMLElement): boolean {
    if (!holder.matches('select:not([multiple])') || (holder as HTMLSelectElement).size > 1) return false;
    return this.#isSupported ? holder.matches(':open') : holder === this.#opened;
  }

  listen(root: Node): Cleanup[] {
    const note = (event: Event): void => {
      const opens = event.type === 'mousedown' || OPENING_KEY.test((event as KeyboardEvent).key ?? '');
      this.#opened = opens ? event.target : null;
    };
    const names = this.#isSupported ? [] : (['mousedown', 'keydown', 'change', 'focusout'] as const);
    return names.map((name) => listen(root, name, note, { capture: true }));
  }
}
