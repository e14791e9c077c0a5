import { toError } from '../common/errors.js';
import { type DataInputs, type DataSource, identityOf, isFetched, kindOf } from '../contract/data-source.js';
import { Backlog } from './backlog.js';
import { loadCode } from './feature-code.js';
import type { Requests } from './requests.js';

/** The element that waits. */
export interface Waiter {
  readonly element: HTMLElement;
  readonly data: DataSource;
  readonly requests: Requests;

  changed(name: string): void;
  report(error: Error, context: string): void;
  sync(): unknown;
}

/** A caller may reuse an array or an object of options as soon as the call has returned. */
function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return [...(value as unknown[])];
  return (value as object | undefined)?.constructor === Object ? { ...(value as object) } : value;
}

/** One element's wait for the code of its features. With an entry that has all the code, it never has to wait. */
export class CodeWait {
  readonly backlog = new Backlog();
  /** Set while code that the settings need is missing. A list that was there goes on with the settings before. */
  isWaiting = false;
  /** Why a feature that is needed is not there. */
  failure: Error | undefined;
  /** The requests for code that have not ended. None of them rejects. */
  readonly #pending = new Map<string, Promise<void>>();
  readonly #failures = new Map<string, Error>();
  readonly #waiter: Waiter;

  constructor(waiter: Waiter) {
    this.#waiter = waiter;
  }

  get isPending(): boolean {
    return this.#pending.size > 0;
  }

  /** Asks for all the missing code at once, and for the first of the data. Returns whether changes have to wait. */
  sendFor(missing: string[], inputs: DataInputs): boolean {
    const { backlog } = this;
    const { element, data, requests } = this.#waiter;
    // A failure is forgotten once the feature is no longer needed, so that needing it again brings a new try.
    for (const name of this.#failures.keys()) if (!missing.includes(name)) this.#failures.delete(name);
    [this.failure] = this.#failures.values();
    for (const name of missing) if (!this.#pending.has(name) && !this.#failures.has(name)) this.#request(name);
    // Calls that wait may have been made under other settings, whose code is on its way too.
    this.isWaiting = !backlog.isRunning && (missing.length > 0 || (!backlog.isEmpty && this.isPending));
    const hasSrc = isFetched(kindOf(inputs));
    const isNewSrc = hasSrc && element.isConnected && data.identity !== identityOf(inputs);
    if (this.isWaiting || !hasSrc) requests.foresee(isNewSrc ? inputs.src : undefined);
    return this.isWaiting || !backlog.isEmpty;
  }

  /** Keeps a call for when the code has come. */
  defer<Values extends unknown[]>(work: (...values: Values) => void, values: Values): void {
    const copies = values.map(copyOf) as Values;
    this.backlog.addCall(() => work(...copies));
  }

  /** Makes the calls that have waited, if their code is there. Returns whether it did. */
  catchUp(): boolean {
    if (this.isWaiting || this.backlog.isEmpty) return false;
    this.backlog.run((error) => this.#waiter.report(toError(error), 'call'));
    this.#waiter.changed('code');
    return true;
  }

  /** Has the next update ask again for what failed. */
  retry(): void {
    this.#failures.clear();
    this.#waiter.changed('code');
  }

  /** Resolves when no request is left. */
  async settle(): Promise<void> {
    while (this.isPending) await Promise.all(this.#pending.values());
  }

  #request(name: string): void {
    const waiter = this.#waiter;
    const request = loadCode(name)
      .catch((error: Error) => {
        this.#failures.set(name, error);
        waiter.report(error, 'import');
      })
      .then(() => {
        this.#pending.delete(name);
        waiter.changed('code');
        // Lit does not update an element that has never been connected.
        if (!this.backlog.isEmpty) waiter.sync();
      });
    this.#pending.set(name, request);
  }
}
