import { createEmitter, type Emitter } from '../../common/emitter.js';
import { type Report, toError } from '../../common/errors.js';
import type { ErrorViewportSnapshot, VListEvents } from './events.js';

/** Bad data can hold a million faults; this many different ones are enough to find the cause. */
const REPORTED_ONCE_LIMIT = 50;

/** One function, or a list of them that may still grow. */
export type Hook<Values extends unknown[]> =
  ((...values: Values) => unknown) | readonly ((...values: Values) => unknown)[];

/** What features can do with the queue of events. */
export interface ListEvents {
  readonly report: Report;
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
}
