import { toError } from '../common/errors.js';
import type { ItemId } from '../data/model.js';
import type { Range } from '../layout/layout.js';
import { createEmitter, type Emitter } from './emitter.js';

export interface ErrorViewportSnapshot {
  scrollPosition: number;
  containerSize: number;
  visibleRange: Range;
  renderRange: Range;
  totalItems: number;
  isCompressed: boolean;
}

export type SortDirection = 'asc' | 'desc';

export interface VListEvents<T> {
  'item:click': { item: T; index: number; event: MouseEvent };
  'item:dblclick': { item: T; index: number; event: MouseEvent };
  'item:activate': { item: T; index: number; event: MouseEvent | KeyboardEvent };
  'selection:change': { selected: ItemId[]; items: T[] };
  'focus:change': { id: ItemId; index: number };
  scroll: { scrollPosition: number; direction: 'up' | 'down' };
  'scroll:idle': { scrollPosition: number };
  'velocity:change': { velocity: number; reliable: boolean };
  'range:change': { range: Range };
  'load:start': { offset: number; limit: number };
  'load:end': { items: T[]; total?: number; offset?: number };
  'column:sort': { key: string; direction: SortDirection | null };
  'column:resize': { key: string; width: number };
  resize: { width: number; height: number };
  error: { error: Error; context: string; viewport?: ErrorViewportSnapshot };
  destroy: undefined;
}

/** Bad data can hold a million faults; this many different ones are enough to find the cause. */
const REPORTED_ONCE_LIMIT = 50;

/**
 * Holds events back while the list is being changed, and delivers them in order once it is whole
 * again. That is what makes it safe to call the list from its own handlers.
 */
export class EventQueue<T> {
  readonly emitter: Emitter<VListEvents<T>>;
  readonly #tasks: (() => void)[] = [];
  #holds = 0;
  readonly #reported = new Set<string>();
  readonly #snapshot: () => ErrorViewportSnapshot | undefined;

  constructor(snapshot: () => ErrorViewportSnapshot | undefined) {
    this.#snapshot = snapshot;
    const direct = createEmitter<VListEvents<T>>((error, event) =>
      event === 'error' ? console.error(error) : this.report(error, `handler.${event}`),
    );
    this.emitter = {
      ...direct,
      emit: (event, ...payload) =>
        this.defer(() => {
          if (event !== 'error' || direct.listenerCount(event)) direct.emit(event, ...payload);
          else console.error((payload[0] as VListEvents<T>['error']).error);
        }),
    };
  }

  /** @param onceAs Names the fault, for one that is to be reported only the first time. */
  readonly report = (thrown: unknown, context: string, onceAs?: string): void => {
    const reported = this.#reported;
    if (onceAs) {
      if (reported.has(onceAs) || reported.size >= REPORTED_ONCE_LIMIT) return;
      reported.add(onceAs);
    }
    const viewport = this.#snapshot();
    this.emitter.emit('error', { error: toError(thrown), context, ...(viewport && { viewport }) });
  };

  /** Calls each of a feature's handlers. One that throws is reported and stops no other. */
  call<Arguments extends unknown[]>(
    handlers: readonly ((...values: Arguments) => unknown)[],
    ...values: Arguments
  ): void {
    for (const handler of [...handlers]) {
      try {
        handler(...values);
      } catch (error) {
        this.report(error, 'feature.handler');
      }
    }
  }

  /** Runs `task` in its turn among the events. */
  defer(task: () => void): void {
    this.#tasks.push(task);
    this.flush();
  }

  /** Holds events back while `work` runs, and leaves them waiting for the next flush. */
  hold(work: () => void): void {
    this.#holds++;
    try {
      work();
    } finally {
      this.#holds--;
    }
  }

  flush(): void {
    if (this.#holds || !this.#tasks.length) return;
    this.hold(() => {
      while (this.#tasks.length) this.#tasks.shift()?.();
    });
  }
}
