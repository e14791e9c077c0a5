import type { Arrangement } from '../../builder/arrangement.js';
import type { ViewExtension } from '../../builder/extensions.js';
import { isSameList } from '../../common/memo.js';
import type { Source } from '../../core/data/source.js';
import { createLiveView } from './live-view.js';

interface Made<T> {
  inputs: unknown[];
  view: Source<T>;
}

/** Makes the views of one list, and gives the same view for as long as the items and the rules are the same. */
export class Views<T> {
  /** The source that a view was last asked for. */
  given: Source<T> | undefined;
  #latest: Made<T> | undefined;
  /**
   * Features are set up one after another, and each asks for a view with the rules so far, which nobody reads. Keeping
   * the one that is shown lets a new config that comes to the same rules go on with it.
   */
  #shown: Made<T> | undefined;
  /** One that has been worked out ahead, and is about to be asked for. */
  #ready: Made<T> | undefined;

  /** The source to show in place of `given`, which is that itself where there is nothing to arrange. */
  viewOf(given: Source<T>, rules: ViewExtension<T>): Source<T> {
    const { filter, groups, sort, nesting, arranger, createView = createLiveView } = rules;
    const isInMemory = given.loadedCount === undefined;
    this.given = given;
    if (arranger || !isInMemory || !(filter ?? groups ?? sort ?? nesting)) {
      this.#latest = undefined;
      return given;
    }
    const inputs = [given, filter, groups, sort, nesting, createView];
    const known = [this.#shown, this.#ready, this.#latest].find((each) => isSameList(each?.inputs, inputs));
    this.#latest = known ?? { inputs, view: createView(given, rules) };
    return this.#latest.view;
  }

  /** Says that the setup is over, so that the last view asked for is the one that is shown. */
  readonly settle = (): void => {
    this.#shown = this.#latest;
  };

  /** Runs `change`, in which `view` is the one to give for these rules. */
  offer(view: Source<T>, { filter, groups, sort, nesting }: Arrangement<T>, change: () => void): void {
    this.#ready = { inputs: [view.given, filter, groups, sort, nesting, createLiveView], view };
    change();
    this.#ready = undefined;
  }
}
