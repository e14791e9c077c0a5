import type { TableSort } from '../../builder/arrangement.js';
import type { HostElement } from '../../contract/host.js';
import { sortConfigOf, sortsOf } from '../sort/feature.js';
import type { SortFromProperties } from './definition.js';

type Sorts = readonly TableSort[];

/** In the syntax of `sort-by`. Equal sorts have equal texts. */
export function textOfSorts(sorts: Sorts): string {
  return sorts.map(({ key, direction }) => (direction === 'desc' ? `${key} desc` : key)).join(', ');
}

/** What the options of a list's `<select data-sort>` stand for. A list with no such select has none. */
export class SortOptions {
  /** The sort that the list's own settings give. */
  readonly #own: Sorts;
  readonly #options: HTMLOptionElement[];

  constructor({ sortBy, config }: HostElement<SortFromProperties>, select: HTMLSelectElement | undefined) {
    this.#own = sortsOf('sort-by', sortConfigOf(config?.sort).by ?? sortBy);
    this.#options = [...(select?.options ?? [])];
  }

  /** The option that a reset should go back to: the page's choice, else that of `sort-by`, else the first. */
  get initial(): HTMLOptionElement | undefined {
    const options = this.#options;
    return options.find(({ defaultSelected }) => defaultSelected) ?? this.#naming(this.#own) ?? options[0];
  }

  get initialSorts(): Sorts {
    return this.initial ? this.sortsOf(this.initial) : this.#own;
  }

  /** An empty value stands for `sort-by`, unless another option does. */
  sortsOf({ value }: HTMLOptionElement): Sorts {
    if (value.trim()) return sortsOf('data-sort', value);
    return this.#naming(this.#own) ? [] : this.#own;
  }

  find(sorts: Sorts): HTMLOptionElement | undefined {
    return this.#options.find((option) => textOfSorts(this.sortsOf(option)) === textOfSorts(sorts));
  }

  /** A click on a header sorts by one key, and an option that only adds keys for the ties says the same to a reader. */
  findNearest(sorts: Sorts): HTMLOptionElement | undefined {
    const beginsSo = (option: HTMLOptionElement): boolean =>
      textOfSorts(this.sortsOf(option).slice(0, sorts.length || undefined)) === textOfSorts(sorts);
    return this.find(sorts) ?? this.#options.find(beginsSo);
  }

  #naming(sorts: Sorts): HTMLOptionElement | undefined {
    const text = textOfSorts(sorts);
    return this.#options.find(({ value }) => text && textOfSorts(sortsOf('data-sort', value)) === text);
  }
}
