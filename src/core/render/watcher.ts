import { ancestorsOf, type Cleanup, nextFrame, windowOf } from '../../common/listen.js';

/** Takes note of an element's new size, and returns whether the list must be drawn again. */
export type SizeHandler = (entry: ResizeObserverEntry) => boolean;

/** Follows the sizes of elements, and draws the list when a handler asks for it, with no loop error at the page. */
export interface SizeWatcher {
  observe(element: Element, handler: SizeHandler): void;
  unobserve(element: Element): void;
}

/** Notices what no event tells: that an element changed size, or that the list moved in the DOM. */
export class Watcher implements SizeWatcher {
  readonly #handlers = new Map<Element, SizeHandler>();
  #sizes: ResizeObserver | undefined;
  #moves: MutationObserver | undefined;
  #ancestors: Node[] = [];
  /** Set while the size observer is paused. */
  #cancelResume: Cleanup | undefined;
  readonly #root: HTMLElement;
  readonly #onResize: () => void;
  readonly #onMove: () => void;

  constructor(root: HTMLElement, onResize: () => void, onMove: () => void) {
    this.#root = root;
    this.#onResize = onResize;
    this.#onMove = onMove;
  }

  /** Starts anew, in the window and under the ancestors that the list has now. */
  start(): void {
    this.stop();
    const view = windowOf(this.#root);
    this.#sizes = new view.ResizeObserver((entries) => this.#onEntries(entries));
    // This may be running inside another observer's callback, where a new observation is a loop error too.
    this.#pause();
    // Moving a node resets its scroll position, with no event and no change of size.
    this.#moves = new view.MutationObserver((records) => this.#onRecords(records));
    this.#ancestors = [this.#root, ...ancestorsOf(this.#root)];
    this.#ancestors.forEach((node, position) =>
      // In Firefox, so does a change of the writing direction.
      this.#moves?.observe(node, {
        childList: this.#ancestors[position - 1]?.parentNode === node,
        attributeFilter: ['dir'],
      }),
    );
  }

  stop(): void {
    this.#cancelResume?.();
    this.#sizes?.disconnect();
    this.#moves?.disconnect();
    this.#sizes = this.#moves = this.#cancelResume = undefined;
    this.#ancestors = [];
  }

  /** Reports a move now, ahead of the observer's own turn. */
  checkMoves(): void {
    this.#onRecords(this.#moves?.takeRecords() ?? []);
  }

  observe(element: Element, handler: SizeHandler): void {
    if (!this.#handlers.has(element) && !this.#cancelResume) this.#sizes?.observe(element);
    this.#handlers.set(element, handler);
  }

  unobserve(element: Element): void {
    if (this.#handlers.delete(element)) this.#sizes?.unobserve(element);
  }

  #pause(): void {
    this.#sizes?.disconnect();
    this.#cancelResume = nextFrame(this.#root, () => {
      this.#cancelResume = undefined;
      for (const element of this.#handlers.keys()) this.#sizes?.observe(element);
    });
  }

  #onEntries(entries: ResizeObserverEntry[]): void {
    if (!entries.filter((entry) => this.#handlers.get(entry.target)?.(entry)).length) return;
    // Drawing adds and resizes observed rows, which a browser reports to the page as a loop error.
    // Nothing is missed by the pause: observing again reports every size, before that frame's paint.
    this.#pause();
    this.#onResize();
  }

  #onRecords(records: MutationRecord[]): void {
    const isOurs = (node: Node): boolean => this.#ancestors.includes(node);
    // No observer hears a detached tree being put into another.
    const wasInserted = this.#ancestors.at(-1)?.parentNode;
    if (wasInserted || records.some((record) => record.attributeName || [...record.removedNodes].some(isOurs)))
      this.#onMove();
  }
}

/**
 * A handler that asks for a frame whenever the element's size differs from the one before.
 *
 * @param isKnown Whether the first size, which an observer always reports, has been drawn already.
 */
export function onAnyResize(isKnown?: (size: DOMRectReadOnly) => boolean): SizeHandler {
  let last = '';
  return ({ contentRect }) => {
    const old = last;
    last = `${contentRect.width} ${contentRect.height}`;
    return old ? old !== last : !isKnown?.(contentRect);
  };
}
