import type { VListEvents } from '../index.js';

export const EVENT_NAMES = [
  'item:click',
  'item:dblclick',
  'item:activate',
  'selection:change',
  'focus:change',
  'scroll',
  'scroll:idle',
  'velocity:change',
  'range:change',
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
export function dispatch(element: HTMLElement, name: string, detail: unknown): void {
  // The others share their names with native events, which listeners higher up would take them for.
  const bubbles = name.includes(':');
  const cancelable = name === 'error';
  const results = [name, bubbles ? name.replace(':', '-') : `list-${name}`].map((type) =>
    element.dispatchEvent(new CustomEvent(type, { detail, bubbles, composed: bubbles, cancelable })),
  );
  if (cancelable && !results.includes(false)) console.error((detail as VListEvents<unknown>['error']).error);
}
