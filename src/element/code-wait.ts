import { toError } from '../common/errors.js';
import { Backlog } from './backlog.js';
import { type Feed, identityOf, isFetched, kindOf, type Offer } from '../contract/data-source.js';
import type { CapabilityName } from './needs.js';
import type { Requests } from './requests.js';

/** The element that waits. */
export interface Waiter<T> {
  readonly element: HTMLElement;
  readonly feed: Feed<T>;
  readonly requests: Requests<T>;
  loadCode(name: CapabilityName): Promise<void>;
  changed(name: string): void;
  report(error: Error, context: string): void;
  sync(): unknown;
}

/** A caller may reuse an array or an object of options as soon as the call has returned. */
function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return [...(value as unknown[])];
  return (value as object | undefined)?.constructor === Object ? { ...(value as object) } : value;
}

/** One element's wait for code that comes on demand. An entry that has all the code does without it. */
export class CodeWait<T> {
  readonly backlog = new Backlog();
  /** Set while code that the settings need is missing. A list that was there goes on with the settings before. */
  isWaiting = false;
  /** Why a capability that is needed is not there. */
  failure: Error | undefined;
  /** The requests for code that have not ended. None of them rejects. */
  readonly #pending = new Map<CapabilityName, Promise<void>>();
  readonly #failures = new Map<CapabilityName, Error>();
  readonly #waiter: Waiter<T>;

  constructor(waiter: Waiter<T>) {
    this.#waiter = waiter;
  }

  get isPending(): boolean {
    return this.#pending.size > 0;
  }

  /** Asks for all the missing code at once, and for the first of the data. Returns whether changes have to wait. */
  sendFor(missing: CapabilityName[], offer: Offer<T>): boolean {
    const { backlog } = this;
    const { element, feed, requests } = this.#waiter;
    // To need it anew is a reason to try again.
    for (const name of this.#failures.keys()) if (!missing.includes(name)) this.#failures.delete(name);
    [this.failure] = this.#failures.values();
    for (const name of missing) if (!this.#pending.has(name) && !this.#failures.has(name)) this.#request(name);
    // Calls that wait may have been made under other settings, whose code is on its way too.
    this.isWaiting = !backlog.isRunning && (missing.length > 0 || (!backlog.isEmpty && this.isPending));
    const hasSrc = isFetched(kindOf(offer));
    const isNewSrc = hasSrc && element.isConnected && feed.identity !== identityOf(offer);
    if (this.isWaiting || !hasSrc) requests.foresee?.(isNewSrc ? offer.src : undefined);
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

  #request(name: CapabilityName): void {
    const waiter = this.#waiter;
    const request = waiter
      .loadCode(name)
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
