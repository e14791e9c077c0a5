import type { Filter } from '../../builder/arrangement.js';
import { builtIn } from '../../builder/built-in.js';
import type { FeatureContext } from '../../builder/context.js';
import type { VListFeature } from '../../builder/feature.js';
import { listen } from '../../common/listen.js';
import { Memo } from '../../common/memo.js';
import type { FeatureController } from '../../contract/controller.js';
import type { FeatureCode, Host } from '../../contract/host.js';
import { toWord } from '../../contract/settings.js';
import { missingFieldMessage } from '../../values/field-check.js';
import type { Kind } from '../../values/kind.js';
import { languageOf } from '../../values/language.js';
import { byName, isCheckable, valuesIn, withoutLastBlanks } from '../filter-from/control-values.js';
import { Kinds } from '../formats/kinds.js';
import { type Bound, filterOfBounds, type Point } from './bounds.js';
import { type Choice, fieldOf, filterOfChoices } from './choices.js';
import type { FacetsProperties } from './definition.js';
import { valueIn } from '../../values/entries.js';
import { Filler } from './filler.js';
import { type OptionList, optionListOf } from './options.js';

const NOT_ALL_ITEMS = 'A list that is read page by page does not know all values of a field, so';
/** As a number, it would lose its last digits and equal its neighbours. */
const LONG_ID = /^\d{16,}$/;

function isBound(control: HTMLInputElement): boolean {
  return control.hasAttribute('data-compare');
}

function isForNumber({ type }: HTMLInputElement): boolean {
  return type === 'number' || type === 'range';
}

/** Such a control writes its value in the browser's way, which need not be that of the field. */
function isForPoint(control: HTMLInputElement): boolean {
  // Firefox and Safari have no control for a month or a week, and give `text` as its type.
  return isForNumber(control) || /^(date|week|month|time|datetime-local)$/i.test(control.getAttribute('type') ?? '');
}

function pointsIn(control: HTMLInputElement): Point[] {
  const isPlainNumber = isForNumber(control);
  return valuesIn(control).flatMap((text) => (text.trim() ? { text: text.trim(), isPlainNumber } : []));
}

function chosenIn(control: HTMLInputElement): (string | true)[] {
  if (isCheckable(control) && !control.hasAttribute('value')) return control.checked ? [true] : [];
  return valuesIn(control).filter((value) => value.trim());
}

/** What an adapter gets for the controls of one name. */
function sentBy(controls: readonly HTMLInputElement[]): string[] {
  const values = controls.flatMap(valuesIn);
  return controls.some(isBound) ? withoutLastBlanks(values) : values.filter((value) => value.trim());
}

/** Makes filters of the named controls of `filter-from`, and gives those controls their options and counts. */
class Facets implements FeatureController {
  #filler: Filler | undefined;
  #lists: OptionList[] = [];
  #boundFields: string[] = [];
  /** Grows when an edit shows a field to be of another kind, or to be written in another way. */
  #kindChanges = 0;
  readonly #kinds = new Kinds(() => {
    this.#kindChanges++;
    this.#host.changed('items');
  });
  readonly #choiceFilter = new Memo<Filter<unknown>>();
  readonly #boundFilter = new Memo<Filter<unknown>>();
  /** The fields that an item has been seen to have. */
  readonly #known = new Set<string>();
  readonly #warned = new Set<string>();
  readonly #host: Host<FacetsProperties>;

  constructor(host: Host<FacetsProperties>) {
    this.#host = host;
    host.provide({
      facetFilters: (controls) => this.#read(controls),
      facetOf: (field) => {
        if (this.#isRemote) host.warn(`${NOT_ALL_ITEMS} getFacet gives none.`);
        return this.#filler?.facetOf(field);
      },
    });
  }

  reads(): unknown[] {
    return [];
  }

  features(): VListFeature<unknown>[] {
    // The filter reads the kinds, so this comes before it.
    return [builtIn({ name: 'facets', phase: 'items', setup: (context) => this.#setUp(context) })];
  }

  hostUpdate(): void {
    this.#kinds.configure(languageOf(this.#host.element));
  }

  showState(): void {
    if (!this.#filler) return;
    this.#filler.lists = this.#lists;
    this.#filler.boundFields = this.#boundFields;
    this.#filler.schedule();
  }

  get #isRemote(): boolean {
    const { data, element } = this.#host;
    return !!(data.adapter ?? element.config?.adapter);
  }

  #setUp(context: FeatureContext<unknown>): void {
    const { element } = this.#host;
    const filler = (this.#filler = new Filler(this.#host, context, this.#kinds));
    this.#kinds.context = context;
    context.extend('view', this.#kinds.extension);
    context.extend('view', {
      onSplice: (splices, editionBefore) => filler.counter.onSplice(splices, editionBefore),
      onChange() {
        filler.counter.onChange();
        filler.schedule();
      },
    });
    context.destroyHandlers.push(
      ...filler.openSelects.listen(element.getRootNode()),
      listen(element.ownerDocument, 'DOMContentLoaded', () => filler.schedule()),
      () => {
        filler.stop();
        this.#filler = undefined;
      },
    );
  }

  /** A filter stays the same object while its controls do, which lets a longer text search only the last result. */
  #read(controls: readonly HTMLInputElement[]): Filter<unknown>[] {
    const { element, warn } = this.#host;
    const groups = [...byName(controls)];
    const sent = groups.map(([name, group]) => [name, sentBy(group)] as const).filter(([, values]) => values.length);
    const local = this.#isRemote ? [] : groups.filter(([name, group]) => this.#isField(fieldOf(name), group));
    const choices = local.flatMap(([name, group]): Choice | [] => {
      const own = group.filter((control) => !isBound(control));
      const values = own.flatMap(chosenIn);
      const points = own
        .filter(isForPoint)
        .flatMap(pointsIn)
        .filter(({ text }) => !LONG_ID.test(text));
      return values.length ? { field: fieldOf(name), values, points } : [];
    });
    const boundControls = local.flatMap(([, group]) => group.filter(isBound));
    const bounds = boundControls.flatMap((control) => this.#boundsIn(control));

    this.#lists = controls.flatMap((control) => optionListOf(control) ?? []);
    this.#boundFields = local.flatMap(([name, group]) =>
      group.some((control) => isBound(control) || isForPoint(control)) ? fieldOf(name) : [],
    );
    if (this.#isRemote && this.#lists.length) warn(`${NOT_ALL_ITEMS} data-options adds none.`, 'data-options');
    this.showState();

    const filters: Filter<unknown>[] = [];
    const locale = languageOf(element);
    const kindOf = (field: string): Kind => this.#kinds.of(field);
    if (bounds.length) {
      const create = (): Filter<unknown> => filterOfBounds(bounds, kindOf, locale);
      filters.push(this.#boundFilter.get([JSON.stringify(bounds), locale, this.#kindChanges], create));
    }
    if (this.#isRemote ? sent.length : choices.length) {
      const create = (): Filter<unknown> => filterOfChoices(choices, Object.fromEntries(sent), kindOf);
      const reading = choices.some(({ points }) => points.length) && [locale, this.#kindChanges];
      filters.push(this.#choiceFilter.get([JSON.stringify([choices, this.#isRemote && sent, reading])], create));
    }
    return filters;
  }

  #boundsIn(control: HTMLInputElement): Bound[] {
    const { compare } = control.dataset;
    const isMax = toWord(compare) === 'max';
    if (!isMax && toWord(compare) !== 'min') {
      this.#host.warn(`data-compare must be min or max, but is "${compare}".`, 'data-compare');
      return [];
    }
    const field = fieldOf(control.getAttribute('name') as string);
    return pointsIn(control).map((point) => ({ ...point, field, isMax }));
  }

  /** A facet that no item has a field for would hide them all, so it is left out. */
  #isField(field: string, controls: readonly HTMLInputElement[]): boolean {
    if (this.#known.has(field) || this.#host.data.isArriving) return true;
    if (this.#warned.has(field) && !sentBy(controls).length) return false;
    const items = this.#host.list?.allItems ?? [];
    if (items.some((item) => valueIn(item, field) !== undefined)) this.#known.add(field);
    else if (items.length && !this.#warned.has(field)) {
      this.#warned.add(field);
      this.#host.warn(missingFieldMessage('a control of filter-from is named', field, items, items.length));
    }
    return !items.length || this.#known.has(field);
  }
}

export default { attach: (host) => new Facets(host) } satisfies FeatureCode<FacetsProperties>;
