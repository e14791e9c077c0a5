import type { VListEvents } from '../builder/events.js';
import { logWarning } from '../common/warnings.js';
import { CORE_EVENT_NAMES } from '../core/engine/events.js';
import { DEFINITIONS } from '../registry/definitions.js';

export const EVENT_NAMES: readonly (keyof VListEvents<unknown>)[] = [
  ...new Set([...CORE_EVENT_NAMES, ...DEFINITIONS.flatMap(({ events = [] }) => events)]),
];

type SecondName<Name> = Name extends `${infer Subject}:${infer Verb}` ? `${Subject}-${Verb}` : `list-${Name & string}`;

/** The element's events, each under both of its names. */
export type VListElementEvents<T> = {
  [Name in keyof VListEvents<T> as Name | SecondName<Name>]: CustomEvent<VListEvents<T>[Name]>;
};

/** The name that Angular and JSX can bind, and that no native event has. */
export function secondNameOf(name: string): string {
  return name.includes(':') ? name.replace(':', '-') : `list-${name}`;
}

/** What goes to the console for these events, unless a listener calls `preventDefault()`. */
const LOGGERS: Record<string, (detail: never) => void> = {
  error: ({ error }: VListEvents<unknown>['error']) => console.error(error),
  warning: logWarning,
};

/** Sends a builder event under both of its names. */
function dispatch(element: HTMLElement, name: string, detail: unknown): void {
  // Most others share their names with native events, which listeners higher up would take them for.
  const bubbles = name.includes(':');
  const log = LOGGERS[name];
  const results = [name, secondNameOf(name)].map((type) =>
    element.dispatchEvent(new CustomEvent(type, { detail, bubbles, composed: bubbles, cancelable: !!log })),
  );
  if (!results.includes(false)) log?.(detail as never);
}

/** Sends the element's events at a time when their listeners can call it. */
export class Outbox {
  #holds = 0;
  readonly #held: [name: string, detail: unknown][] = [];
  readonly #kept: [name: string, detail: unknown][] = [];
  readonly #element: HTMLElement;

  constructor(element: HTMLElement) {
    this.#element = element;
  }

  send(name: string, detail: unknown): void {
    if (this.#holds || this.#held.length) this.#held.push([name, detail]);
    else dispatch(this.#element, name, detail);
  }

  /** Holds events back while `work` runs, and leaves them waiting for `sendHeld`. */
  hold<Result>(work: () => Result): Result {
    this.#holds++;
    try {
      return work();
    } finally {
      this.#holds--;
    }
  }

  sendHeld(): void {
    while (this.#held.length) dispatch(this.#element, ...(this.#held.shift() as [string, unknown]));
  }

  /** Errors and warnings wait for `sendKept`, since the page may not have had the chance to listen yet. */
  keep(name: 'error' | 'warning', detail: unknown): void {
    this.#kept.push([name, detail]);
  }

  sendKept(): void {
    for (const [name, detail] of this.#kept.splice(0)) this.send(name, detail);
  }
}
