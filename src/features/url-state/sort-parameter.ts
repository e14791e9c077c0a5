import type { Sorter, TableSort } from '../../builder/arrangement.js';
import type { Host } from '../../contract/host.js';
import { announce } from '../filter-from/control-values.js';
import { sortControlOf, sourceOf } from '../filter-from/controls.js';
import { SortOptions, textOfSorts } from '../sort-from/sort-options.js';
import { sortsOf } from '../sort/feature.js';
import type { UrlStateProperties } from './definition.js';

/** The list's sort as a parameter of the URL. It holds only what a select or a table's headers offer. */
export class SortParameter {
  readonly name: string;
  readonly select: HTMLSelectElement | undefined;
  readonly #options: SortOptions;
  readonly #host: Host<UrlStateProperties>;
  readonly #sorter: Sorter<unknown>;

  constructor(host: Host<UrlStateProperties>, sorter: Sorter<unknown>) {
    this.select = sortControlOf(sourceOf(host.element));
    this.name = this.select?.name || 'sort';
    this.#options = new SortOptions(host.element, this.select);
    this.#host = host;
    this.#sorter = sorter;
  }

  /** A table may take its columns from data that has yet to come. Until then, any key may be one of them. */
  get awaitsColumns(): boolean {
    const { element, options, data, list } = this.#host;
    const isNamed = !!element.querySelector(':scope > template[data-column]') || Array.isArray(element.columns);
    const isAwaited = data.isArriving || !list?.allItems.length;
    return options.layout === 'table' && element.sortable && !isNamed && !data.error && isAwaited;
  }

  /** No value for the sort that the list starts with. */
  get values(): string[] {
    const { sorts } = this.#sorter;
    const text = textOfSorts(sorts);
    if (text === textOfSorts(this.#options.initialSorts) || !this.#isOffered(sorts)) return [];
    return [this.#options.find(sorts)?.value ?? text];
  }

  show([value]: readonly string[]): void {
    const options = this.#options;
    const option = [...(this.select?.options ?? [])].find((each) => each.value === value);
    const asked = option ? options.sortsOf(option) : sortsOf('sort', value);
    const sorts = value !== undefined && this.#isOffered(asked) ? asked : options.initialSorts;
    // A table drops a key that is none of its columns so far, unless that is named.
    this.#sorter.named = options.find(sorts) || this.awaitsColumns ? sorts : options.initialSorts;
    this.#sorter.set(sorts);
    // A select follows a new sort by itself, but a morph changes the select and not the sort.
    const nearest = options.findNearest(sorts);
    if (!this.select || this.select.selectedOptions[0] === nearest) return;
    this.select.selectedIndex = nearest?.index ?? -1;
    if (nearest) announce(this.select);
  }

  #isOffered(sorts: readonly TableSort[]): boolean {
    const { columnOf } = this.#sorter.rules;
    if (this.#options.find(sorts)?.disabled === false || this.awaitsColumns) return true;
    return !!columnOf && sorts.every(({ key }) => columnOf(key)?.sortable);
  }
}
