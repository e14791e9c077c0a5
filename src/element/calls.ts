import type { ListMethods, ReloadOptions } from '../builder/list.js';
import type { FeatureMethods } from '../builder/methods.js';
import { checkFunction } from '../common/checks.js';
import { badValue } from '../common/errors.js';
import type { ItemId } from '../core/data/model.js';
import type { ScrollAlign, ScrollToOptions } from '../core/engine/jumps.js';
import type { ListController } from './controller.js';

type Methods<T> = ListMethods<T> & FeatureMethods<T>;
type Result<T, Name extends keyof Methods<T>> = ReturnType<Methods<T>[Name]> | undefined;

/** Passes the element's methods on to its list. What changes something waits its turn while code is missing. */
export class Calls<T> {
  /** Counts the jumps, so that one which has waited for a file can tell that a newer has come. */
  #jumpCount = 0;
  readonly #controller: ListController;

  constructor(controller: ListController) {
    this.#controller = controller;
  }

  /** Runs `work` on a list that is up to date: now, or when the code has come. */
  run<Values extends unknown[], Outcome>(work: (...values: Values) => Outcome, ...values: Values): Outcome | undefined {
    const controller = this.#controller;
    controller.sync();
    if (!controller.wait.isWaiting) return work(...values);
    controller.wait.defer((...copies) => this.run(work, ...copies), values);
    return undefined;
  }

  /** Calls a method of the list, if it has that method. */
  call<Name extends keyof Methods<T>>(name: Name, ...values: Parameters<Methods<T>[Name]>): void {
    this.run((...given) => this.#invoke(name, given), ...values);
  }

  jump<Name extends 'scrollToIndex' | 'scrollToEnd' | 'cancelScroll'>(
    name: Name,
    ...values: Parameters<Methods<T>[Name]>
  ): void {
    this.#jumpCount++;
    this.call(name, ...values);
  }

  /** A file that is still on its way may yet bring the item. */
  async scrollToId(id: ItemId, options: ScrollAlign | ScrollToOptions | undefined): Promise<boolean> {
    const controller = this.#controller;
    const { data, wait } = controller;
    const count = ++this.#jumpCount;
    while (count === this.#jumpCount) {
      let found: Promise<boolean> | undefined;
      let news: Promise<void> | undefined;
      this.run((given) => {
        const { list } = controller;
        found = list?.scrollToId(id, given);
        const isAwaited = !data.adapter && data.isLoading && !data.error && list?.getIndexById(id) === -1;
        if (isAwaited) news = controller.nextState();
      }, options);
      if (!found) await wait.settle();
      if (await found) return true;
      if (!news) break;
      await news;
    }
    return false;
  }

  /** For calls that can fill or empty the list. */
  edit<Name extends keyof Methods<T>>(name: Name, ...values: Parameters<Methods<T>[Name]>): Result<T, Name> {
    const controller = this.#controller;
    return this.run(
      (...given) => {
        const wasEmpty = !controller.list?.total;
        const result = this.#invoke(name, given);
        controller.edited(wasEmpty, () => this.edit(name, ...given));
        return result;
      },
      ...values,
    );
  }

  /** Only the calls inside `work` wait, since what it reads may have changed by the time that the code has come. */
  batch(work: () => void): void {
    const controller = this.#controller;
    checkFunction('the argument of batch', work);
    controller.sync();
    if (controller.wait.isWaiting) controller.wait.backlog.addGroup(work, (calls) => this.batch(calls));
    else this.call('batch', work);
  }

  setItems(items: readonly T[]): void {
    const controller = this.#controller;
    if (!Array.isArray(items)) throw badValue('the items of setItems', items, 'an array');
    this.run((given) => {
      if (controller.data.adapter) return controller.list?.setItems(given);
      controller.values.putItems(given);
      controller.sync();
    }, items);
  }

  async reload(options: ReloadOptions | undefined): Promise<void> {
    const controller = this.#controller;
    let loading: Promise<unknown> | undefined;
    controller.wait.retry();
    this.run((given) => {
      controller.requests.cache = 'no-cache';
      controller.forgetWarnings();
      const ends = controller.attached.controllers.map((feature) => feature.onReload?.(!!given?.skipInitialLoad));
      controller.changed('items');
      const reloading = controller.sync()?.reload(given);
      controller.showState();
      loading = Promise.all([reloading, ...ends.map((end) => end?.())]);
    }, options);
    await controller.wait.settle();
    await loading;
  }

  retry(): void {
    const { data, wait, list } = this.#controller;
    if (wait.failure) wait.retry();
    if (data.error && !data.adapter) return void this.reload(undefined);
    if (!data.error || list?.total) return this.call('retry');
    // The reader is to see that the list is loading again.
    data.error = undefined;
    data.isLoading = false;
    this.call('retry');
    // Nothing is read where it was a reload of an empty list that failed.
    if (!data.isLoading && !wait.isWaiting) void this.reload({ keepRows: true });
  }

  #invoke<Name extends keyof Methods<T>>(name: Name, values: unknown[]): Result<T, Name> {
    const method = this.#controller.list?.[name] as ((...values: unknown[]) => Result<T, Name>) | undefined;
    return method?.(...values);
  }
}
