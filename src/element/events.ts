import type { VListEvents } from '../core/engine/events.js';

export const EVENT_NAMES = [
  'item:click',
  'item:dblclick',
  'item:contextmenu',
  'item:activate',
  'selection:change',
  'focus:change',
  'scroll',
  'scroll:idle',
  'velocity:change',
  'range:change',
  'follow:change',
  'data:change',
  'filter:change',
  'load:start',
  'load:end',
  'column:sort',
  'column:resize',
  'resize',
  'error',
  'destroy',
] as const satisfies (keyof VListEvents<unknown>)[];

type SecondName<Name> = Name extends `${infer Subject}:${infer Verb}` ? `${Subject}-${Verb}` : `list-${Name & string}`;

/** The element's events, each under both of its names. */
export type VListElementEvents<T> = {
  [Name in keyof VListEvents<T> as Name | SecondName<Name>]: CustomEvent<VListEvents<T>[Name]>;
};

/** Sends a builder event under its own name and under one that Angular and JSX can bind. */
function dispatch(element: HTMLElement, name: string, detail: unknown): void {
  // The others share their names with native events, which listeners higher up would take them for.
  const bubbles = name.includes(':');
  const cancelable = name === 'error';
  const results = [name, bubbles ? name.replace(':', '-') : `list-${name}`].map((type) =>
    element.dispatchEvent(new CustomEvent(type, { detail, bubbles, composed: bubbles, cancelable })),
  );
  if (cancelable && !results.includes(false)) console.error((detail as VListEvents<unknown>['error']).error);
}

/** Sends the element's events at a time when their listeners can call it. */
export class Outbox {
  /** Set while a change is being made. */
  isHeld = false;
  readonly #held: [name: string, detail: unknown][] = [];
  readonly #errors: { error: Error; context: string }[] = [];
  readonly #element: HTMLElement;

  constructor(element: HTMLElement) {
    this.#element = element;
  }

  send(name: string, detail: unknown): void {
    if (this.isHeld || this.#held.length) this.#held.push([name, detail]);
    else dispatch(this.#element, name, detail);
  }

  sendHeld(): void {
    for (let next; (next = this.#held.shift());) dispatch(this.#element, ...next);
  }

  /** Errors wait for `sendErrors`, since the page may not have had the chance to listen yet. */
  keepError(error: Error, context: string): void {
    this.#errors.push({ error, context });
  }

  sendErrors(): void {
    for (const detail of this.#errors.splice(0)) this.send('error', detail);
  }
}
