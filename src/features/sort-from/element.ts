import type { TableSort } from '../../builder/arrangement.js';
import { builtIn } from '../../builder/built-in.js';
import type { FeatureContext } from '../../builder/context.js';
import type { VListFeature } from '../../builder/feature.js';
import type { FeatureController } from '../../contract/controller.js';
import type { FeatureCode, Host } from '../../contract/host.js';
import { warnOfMissingFields } from '../../values/field-check.js';
import { announce } from '../filter-from/control-values.js';
import { sortControlOf, sourceOf } from '../filter-from/controls.js';
import type { SortFromProperties } from './definition.js';
import { SortOptions } from './sort-options.js';

/** Keeps a `<select data-sort>` and the list's sort in step, whichever of them changes. */
class SortFrom implements FeatureController {
  #context: FeatureContext<unknown> | undefined;
  /** The select, its option and the list's sort, as they last agreed. */
  #select: HTMLSelectElement | undefined;
  #option: HTMLOptionElement | undefined;
  #sorts: readonly TableSort[] | undefined;
  readonly #host: Host<SortFromProperties>;

  constructor(host: Host<SortFromProperties>) {
    this.#host = host;
  }

  hostUpdate(): void {
    this.#host.services.watchControls?.(this.#checkSelect);
  }

  reads(): unknown[] {
    return [];
  }

  features(): VListFeature<unknown>[] {
    const setup = (context: FeatureContext<unknown>): void => {
      this.#context = context;
      // Now, so that a server's first page is asked for in this order.
      this.#followSelect();
      const follow = (): unknown =>
        context.points.view.sorter?.sorts !== this.#sorts && context.events.defer(this.#followList);
      context.extend('frame', { connect: () => void follow(), onFrame: follow });
      context.destroyHandlers.push(() => (this.#context = undefined));
    };
    return [builtIn({ name: 'sort-from', phase: 'controls', setup })];
  }

  hostUpdated(): void {
    const { element, data } = this.#host;
    this.#followSelect();
    const select = this.#select;
    // A server, or a comparator, may know keys that are no fields.
    if (!select || data.adapter || element.config?.sort) return;
    const options = new SortOptions(element, select);
    const fields = [...select.options]
      .flatMap((option) => (option.value ? options.sortsOf(option) : []))
      .flatMap(({ key }) => (this.#context?.points.view.sorter?.rules.columnOf?.(key)?.compare ? [] : key));
    warnOfMissingFields(this.#host, { owner: select, subject: 'data-sort names', fields, setting: 'data-sort' });
  }

  /** The list follows in an update, by when `url-state` has put back what a morph has changed. */
  readonly #checkSelect = (): void => {
    const select = sortControlOf(sourceOf(this.#host.element));
    const isOther = select !== this.#select || select?.selectedOptions[0] !== this.#option;
    if (isOther && select?.length && this.#context?.points.view.sorter) this.#host.changed('items');
  };

  #followSelect(): void {
    const { element } = this.#host;
    const sorter = this.#context?.points.view.sorter;
    const select = sortControlOf(sourceOf(element));
    if (!sorter || !select?.length) return;
    const isNew = select !== this.#select;
    if (!isNew && select.selectedOptions[0] === this.#option) return;

    const options = new SortOptions(element, select);
    const { initial } = options;
    const { selectedIndex } = select;
    if (isNew && initial?.index && !initial.defaultSelected) {
      initial.defaultSelected = true;
      // Any choice but the first is the reader's, or one that Back has restored.
      select.selectedIndex = selectedIndex || initial.index;
    }
    this.#select = select;
    const option = (this.#option = select.selectedOptions[0]);
    if (!option || (isNew && !option.value)) return this.#context?.events.defer(this.#followList);
    if (!isNew && options.findNearest(sorter.sorts) === option) return;
    const sorts = (this.#sorts = sorter.named = options.sortsOf(option));
    if (isNew || !sorter.request) sorter.set(sorts);
    else sorter.request(sorts, () => undefined);
  }

  /** For a sort that no option stands for, the select shows none. */
  readonly #followList = (): void => {
    const select = this.#select;
    const sorts = (this.#sorts = this.#context?.points.view.sorter?.sorts);
    if (!select || !sorts) return;
    const option = new SortOptions(this.#host.element, select).findNearest(sorts);
    if (option === this.#option) return;
    this.#option = option;
    select.selectedIndex = option?.index ?? -1;
    if (option) announce(select);
  };
}

export default { attach: (host) => new SortFrom(host) } satisfies FeatureCode<SortFromProperties>;
