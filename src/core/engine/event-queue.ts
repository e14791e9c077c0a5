import { createEmitter, type Emitter } from '../../common/emitter.js';
import { type Report, toError, type Warn } from '../../common/errors.js';
import { logWarning, onceEach } from '../../common/warnings.js';
import type { CoreEvents, ErrorViewportSnapshot } from './events.js';

/** Bad data can hold a million faults; this many different ones are enough to find the cause. */
const REPORTED_ONCE_LIMIT = 50;

/** One function, or a list of them that may still grow. */
export type Hook<Values extends unknown[]> =
  ((...values: Values) => unknown) | readonly ((...values: Values) => unknown)[];

/** What features can do with the queue of events. */
export interface ListEvents {
  readonly report: Report;
  readonly warn: Warn;
  /** Runs `work`, and of each `:change` event that it raises sends only the last, since that tells the state. */
  merging(work: () => void): void;
  /** Runs `task` in its turn among the events. */
  defer(task: () => void): void;
  /** Calls each handler. One that throws is reported and stops no other. */
  call<Values extends unknown[]>(handlers: readonly ((...values: Values) => unknown)[], ...values: Values): void;
}

/**
 * Holds events back while the list is being changed, and delivers them in order once it is whole
 * again. That is what makes it safe to call the list from its own handlers.
 */
export class EventQueue<T> implements ListEvents {
  readonly emitter: Emitter<CoreEvents<T>>;
  readonly warn: Warn;
  readonly #handlers = createEmitter<CoreEvents<T>>((error, event) =>
    event === 'error' ? console.error(error) : this.report(error, `handler.${event}`),
  );
  readonly #tasks: (() => void)[] = [];
  #holds = 0;
  /** During `merging`, the last payload of each `:change` event. */
  #merged: Map<keyof CoreEvents<T>, unknown> | undefined;
  readonly #reported = new Set<string>();
  readonly #snapshot: () => ErrorViewportSnapshot | undefined;

  /** @param warn Takes the warnings, in place of the console and the `warning` event. */
  constructor(snapshot: () => ErrorViewportSnapshot | undefined, warn?: Warn) {
    this.#snapshot = snapshot;
    this.emitter = { ...this.#handlers, emit: (event, ...[payload]) => this.#emit(event, payload) };
    this.warn =
      warn ??
      onceEach((warning) => {
        logWarning(warning);
        this.emitter.emit('warning', warning);
      }).warn;
  }

  readonly report: Report = (thrown, context, onceAs) => {
    const reported = this.#reported;
    if (onceAs) {
      if (reported.has(onceAs) || reported.size >= REPORTED_ONCE_LIMIT) return;
      reported.add(onceAs);
    }
    const viewport = this.#snapshot();
    this.emitter.emit('error', { error: toError(thrown), context, ...(viewport && { viewport }) });
  };

  /** Calls one hook of each extension of a point. */
  notify<Name extends string, Values extends unknown[]>(
    { all }: { all: readonly ({ [Key in Name]?: Hook<NoInfer<Values>> } | undefined)[] },
    name: Name,
    ...values: Values
  ): void {
    this.call<Values>(
      all.flatMap((extension) => extension?.[name] ?? []),
      ...values,
    );
  }

  call<Values extends unknown[]>(handlers: readonly ((...values: Values) => unknown)[], ...values: Values): void {
    for (const handler of handlers) {
      try {
        handler(...values);
      } catch (error) {
        this.report(error, 'feature.handler');
      }
    }
  }

  merging(work: () => void): void {
    if (this.#merged) return work();
    const merged = (this.#merged = new Map());
    try {
      work();
    } finally {
      this.#merged = undefined;
      for (const [event, payload] of merged) this.#emit(event, payload);
    }
  }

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
    if (this.#holds) return;
    this.hold(() => {
      while (this.#tasks.length) this.#tasks.shift()?.();
    });
  }

  #emit(event: keyof CoreEvents<T>, payload: unknown): void {
    const merged = this.#merged;
    if (merged && event.endsWith(':change')) {
      const [before, now] = [merged.get(event), payload] as (CoreEvents<T>['data:change'] | undefined)[];
      const isMixed = event === 'data:change' && before && before.type !== now?.type;
      merged.set(event, isMixed ? { type: 'batch' } : payload);
      return;
    }
    this.defer(() => {
      const isUnheardError = event === 'error' && !this.#handlers.listenerCount(event);
      if (isUnheardError) console.error((payload as CoreEvents<T>['error']).error);
      else this.#handlers.emit(event, payload as never);
    });
  }
}
