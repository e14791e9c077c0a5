import type { Arrangement, PreparableView } from '../../builder/arrangement.js';
import type { FeatureContext } from '../../builder/context.js';
import { isSameList } from '../../common/memo.js';
import { clamp } from '../../common/numbers.js';
import { nextTask, type Sliced } from '../../common/slices.js';
import type { Source, Splice } from '../../core/data/source.js';
import { createLiveView } from './live-view.js';
import { Steps } from './steps.js';
import { Views } from './views.js';

/** Up to this many items are arranged at once, however long that takes. */
export const SHORT_LIST = 2000;
/** Milliseconds of work between two turns of the page. A slice grows toward the longest while other work is long too. */
export const SHORTEST_SLICE = 8;
export const LONGEST_SLICE = 30;

/** A new filter or a new sort, which may be none. */
type Rule<T> = Pick<Arrangement<T>, 'filter'> | Pick<Arrangement<T>, 'sort'>;

interface Request<T> {
  rule: Rule<T>;
  commit: () => void;
  /** The shortest slice for it. It grows whenever work is lost, so that a list that keeps changing gets there too. */
  slice: number;
}

/** One try at the view for a request. It holds only while its `inputs` do. */
interface Attempt<T> {
  request: Request<T>;
  inputs: unknown[];
  view: PreparableView<T>;
  work: Sliced<void>;
  /** Whether the steps are done, and it is making the order from them. */
  isArranging: boolean;
}

/**
 * Works out the view for a new filter or sort in slices, beside the one that is shown, and then has the list change
 * over. Meanwhile the old view stays in use and follows edits as ever, and the list is "stale".
 */
class Rearranger<T> {
  readonly views = new Views<T>();
  /** A filter and a sort may both be waiting. They take turns, the filter first, since it is the quicker. */
  readonly #requests: { filter?: Request<T> | undefined; sort?: Request<T> | undefined } = {};
  #attempt: Attempt<T> | undefined;
  /** An edit that is being made, with the editions of the items around it. */
  #edit: { splices: readonly Splice[]; before: object; after: object | undefined } | undefined;
  #isSliceDue = false;
  #isStale = false;
  readonly #context: FeatureContext<T>;

  constructor(context: FeatureContext<T>) {
    this.#context = context;
  }

  get isStale(): boolean {
    return this.#isStale;
  }

  /**
   * Replaces an earlier request of its kind. The first slice is worked at once, so `commit` may run before this returns.
   *
   * @param commit Gives the rule to the `view` point, which then costs nothing.
   */
  request(rule: Rule<T>, commit: () => void): void {
    const request = { rule, commit, slice: SHORTEST_SLICE };
    this.#requests['filter' in rule ? 'filter' : 'sort'] = request;
    this.#work(request, 0);
    this.#goOn();
  }

  cancel(kind: 'filter' | 'sort'): void {
    if (!this.#requests[kind]) return;
    this.#requests[kind] = undefined;
    this.#goOn();
  }

  readonly onSplice = (splices: readonly Splice[], before: object | undefined): void => {
    this.#edit = this.#isStale && before ? { splices, before, after: this.views.given?.edition } : undefined;
  };

  /** The steps of the shown view have followed an edit by now. Those that only a request has do so here. */
  readonly onChange = (): void => {
    const [edit, given] = [this.#edit, this.#sliceable];
    this.#edit = undefined;
    if (!edit || !given || given.edition !== edit.after) return;
    for (const request of Object.values(this.#requests))
      if (request) new Steps(given, request.rule).follow(edit.splices, edit.before);
    // Steps keep their work through an edit, but a half-made order is lost.
    if (this.#attempt?.isArranging) this.#attempt.request.slice *= 2;
    this.#attempt = undefined;
  };

  /** The items to arrange, if that can be done in slices and is worth it. */
  get #sliceable(): Source<T> | undefined {
    const { points, model } = this.#context;
    const { arranger, createView } = points.view;
    const { given } = this.views;
    const isPlain = given === model.given && given.edition && given.loadedCount === undefined && !given.reorders;
    return isPlain && !arranger && !createView && given.total > SHORT_LIST ? given : undefined;
  }

  /** Works on a request for one slice, and commits it if that is enough. */
  #work(request: Request<T>, pause: number): void {
    const given = this.#sliceable;
    const shown = this.#context.points.view;
    const { filter, groups, sort, nesting } = { ...shown, ...request.rule };
    const rules = { filter, groups, sort, nesting };
    const isNoWork = !(filter ?? groups ?? sort) || (filter === shown.filter && sort === shown.sort);
    if (!given || isNoWork) return this.#commit(request);

    const attempt = this.#attemptAt(request, given, rules);
    const deadline = performance.now() + Math.max(request.slice, clamp(pause, 0, LONGEST_SLICE));
    // A user's function may change the list from inside the work.
    while (this.#attempt === attempt && given.edition === attempt.inputs[0]) {
      if (attempt.work.next().done) return this.views.offer(attempt.view, rules, () => this.#commit(request));
      if (performance.now() > deadline) return;
    }
  }

  #attemptAt(request: Request<T>, given: Source<T>, rules: Arrangement<T>): Attempt<T> {
    const old = this.#attempt?.request === request ? this.#attempt : undefined;
    const inputs = [given.edition, ...Object.values(rules)];
    if (old && isSameList(old.inputs, inputs)) return old;
    // The items were replaced, or another rule was.
    if (old) request.slice *= 2;
    const view = createLiveView(given, rules);
    function* work(): Sliced<void> {
      yield* new Steps(given, rules).prepare();
      attempt.isArranging = true;
      yield* view.prepare();
    }
    const attempt = { request, inputs, view, work: work(), isArranging: false };
    return (this.#attempt = attempt);
  }

  #commit(request: Request<T>): void {
    this.#requests['filter' in request.rule ? 'filter' : 'sort'] = this.#attempt = undefined;
    this.#goOn();
    this.#context.update(request.commit);
  }

  get #next(): Request<T> | undefined {
    return this.#requests.filter ?? this.#requests.sort;
  }

  /** Has the next slice come, if there is anything left to do, and tells whether there is. */
  #goOn(): void {
    const { dom, emitter } = this.#context;
    const stale = !!this.#next;
    if (!stale) this.#attempt = undefined;
    else if (!this.#isSliceDue) void this.#workLater();
    if (stale === this.#isStale) return;
    this.#isStale = stale;
    dom.viewport.ariaBusy = stale ? 'true' : null;
    emitter.emit('stale:change', { stale });
  }

  async #workLater(): Promise<void> {
    const start = performance.now();
    this.#isSliceDue = true;
    await nextTask();
    this.#isSliceDue = false;
    const request = this.#next;
    if (!request) return;
    // The report of a function that throws then waits until the slice is over, since its handlers may change the list.
    this.#context.events.defer(() => {
      // The work gets as much time as the page has just taken for other things, such as reading a file.
      this.#work(request, performance.now() - start);
      this.#goOn();
    });
  }
}

export function rearrangerOf<T>(context: FeatureContext<T>): Rearranger<T> {
  return context.retain('vlist:rearranger', () => new Rearranger(context));
}
