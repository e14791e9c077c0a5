import { Countdown } from '../../common/countdown.js';

/**
 * Safari throws, also for the page's own router, after 100 changes of the history in 30 seconds, and a slider makes as
 * many in two. So after a burst, each write waits this many milliseconds.
 */
const WRITE_INTERVAL = 500;
const BURST = 30;

/** Reads and writes parameters of a window's URL. It leaves the others as they are spelled, and adds no history entry. */
export class Query {
  /** The paths at which it has been read or written. Any other is another page, which Turbo or a router is about to show. */
  readonly paths = new Set<string>();
  /** What is yet to be written, and the path that it is meant for. */
  readonly #unwritten = new Map<string, readonly string[]>();
  #path = '';
  /** When the writes so far would have ended, at one in each interval. */
  #busyUntil = 0;
  readonly #timer = new Countdown(() => this.flush());
  readonly #view: Window;

  constructor(view: Window) {
    this.#view = view;
    this.paths.add(view.location.pathname);
  }

  get(name: string): readonly string[] {
    return this.#unwritten.get(name) ?? new URLSearchParams(this.#view.location.search).getAll(name);
  }

  /** With no values, the parameter goes. What changes together is written together. */
  set(name: string, values: readonly string[]): void {
    const wait = this.#busyUntil - BURST * WRITE_INTERVAL - performance.now();
    this.#unwritten.set(name, values);
    this.#path = this.#view.location.pathname;
    this.paths.add(this.#path);
    if (wait > 0) this.#timer.start(wait);
    else queueMicrotask(() => this.flush());
  }

  flush(): void {
    const { location, history } = this.#view;
    const unwritten = new Map(this.#unwritten);
    this.cancel();
    if (!unwritten.size || location.pathname !== this.#path) return;
    const isOther = (parameter: string): boolean =>
      !!parameter && !unwritten.has([...new URLSearchParams(parameter).keys()][0] ?? '');
    const own = [...unwritten].flatMap(([name, values]) =>
      values.map((value) => `${new URLSearchParams([[name, value]])}`),
    );
    const url = new URL(location.href);
    url.search = [...location.search.slice(1).split('&').filter(isOther), ...own].join('&');
    if (url.href === location.href) return;
    this.#busyUntil = Math.max(this.#busyUntil, performance.now()) + WRITE_INTERVAL;
    try {
      // Turbo and routers keep their own data in the state.
      history.replaceState(history.state, '', url);
    } catch {
      // A sandboxed frame, or one made from `srcdoc`, has no URL that could be shared.
    }
  }

  cancel(): void {
    this.#timer.stop();
    this.#unwritten.clear();
  }
}
