import type { FeatureContext } from '../../builder/context.js';
import { Countdown } from '../../common/countdown.js';
import { isSameList, Memo } from '../../common/memo.js';
import { clamp } from '../../common/numbers.js';
import type { Host } from '../../contract/host.js';
import { nextTask, SHORT_STRETCH } from '../../common/slices.js';
import type { FacetValue } from '../../values/entries.js';
import { languageOf } from '../../values/language.js';
import { ADDED_OPTION } from '../filter-from/control-values.js';
import type { Kinds } from '../formats/kinds.js';
import { LONGEST_SLICE, SHORT_LIST, SHORTEST_SLICE } from '../view/rearranger.js';
import { Counter } from './counter.js';
import { OpenSelects } from './open-selects.js';
import { chosenOptionsIn, isFromLink, type Label, type OptionList, showOptions } from './options.js';
import { inOrder, mostFrequent } from './order.js';

const MOST_OPTIONS = 1000;
/** Milliseconds between looks at a select that is open. No event tells when it closes with no change. */
const OPEN_CHECK = 100;

/** Keeps the options and counts of the page's controls in step with the items and the filter, working in slices. */
export class Filler {
  lists: readonly OptionList[] = [];
  /** The fields whose kind a bound is going to need. */
  boundFields: readonly string[] = [];
  readonly counter: Counter;
  readonly openSelects = new OpenSelects();
  #isScheduled = false;
  #isStopped = false;
  readonly #openCheck = new Countdown(() => this.schedule());
  /** For each select or datalist: its values, their labels, and what it was last filled from. */
  readonly #shown = new WeakMap<Element, { values: Memo<string[]>; labels: Label[]; inputs?: unknown[] }>();
  readonly #format = new Memo<Intl.NumberFormat>();
  readonly #host: Host;
  readonly #context: FeatureContext<unknown>;
  readonly #kinds: Kinds;

  constructor(host: Host, context: FeatureContext<unknown>, kinds: Kinds) {
    this.#host = host;
    this.#context = context;
    this.#kinds = kinds;
    this.counter = new Counter(context);
  }

  /** Has the controls brought up to date: before the next paint, unless that takes more than a slice. */
  schedule(): void {
    if (this.#isScheduled || !(this.lists.length || this.boundFields.length)) return;
    this.#isScheduled = true;
    queueMicrotask(() => this.#work(0));
  }

  stop(): void {
    this.#isStopped = true;
    this.#openCheck.stop();
  }

  /** All values of a field with their counts, at once. */
  facetOf(field: string): FacetValue[] {
    const { counter } = this;
    if (!this.#hasAllItems()) return [];
    while (!counter.advance(field, true));
    const index = counter.indexOf(field);
    const values = inOrder([...index.numbers.keys()], index, this.#kinds.of(field), languageOf(this.#host.element));
    return values.map((value) => ({ value, count: counter.countOf(field, value) }));
  }

  /** Values from some of the pages would pass for all. */
  #hasAllItems(): boolean {
    return this.#context.model.given.loadedCount === undefined;
  }

  /** @param pause The milliseconds that the page took for other things. Work gets as many, so that it keeps up. */
  #work(pause: number): void {
    const { model } = this.#context;
    this.#isScheduled = false;
    if (this.#isStopped || !this.#hasAllItems()) return;
    const slice = model.given.total > SHORT_LIST ? clamp(pause, SHORTEST_SLICE, LONGEST_SLICE) : Infinity;
    const deadline = performance.now() + slice;
    const finishes = (advance: () => boolean): boolean => {
      while (!advance()) {
        const start = performance.now();
        if (start < deadline) continue;
        if (!this.#isScheduled) void nextTask().then(() => this.#work(performance.now() - start));
        this.#isScheduled = true;
        return false;
      }
      return true;
    };

    // Counts that belong together appear together.
    if (!this.lists.every(({ field, hasCounts }) => finishes(() => this.counter.advance(field, hasCounts)))) return;
    this.#showAll();
    // Until a kind has seen all values, the options are in the order that a sample suggests.
    const kinds = [...this.lists.map(({ field }) => field), ...this.boundFields].map((field) => this.#kinds.of(field));
    const unsure = kinds.filter((kind) => kind.guess());
    if (unsure.length && unsure.every((kind) => finishes(() => kind.survey(SHORT_STRETCH)))) this.#showAll();
  }

  #showAll(): void {
    for (const list of this.lists) {
      if (this.openSelects.has(list.holder)) this.#openCheck.start(OPEN_CHECK);
      else this.#show(list);
    }
  }

  #show(list: OptionList): void {
    const { counter } = this;
    const { holder, field, hasCounts } = list;
    const index = counter.indexOf(field);
    const locale = languageOf(this.#host.element);
    const kind = this.#kinds.of(field).guess() ?? this.#kinds.of(field);
    const isCut = index.numbers.size > MOST_OPTIONS;
    const chosen = this.#chosenIn(list).filter((value) => isCut || !index.numbers.has(value));
    const shown = this.#shown.get(holder) ?? { values: new Memo<string[]>(), labels: [] };
    this.#shown.set(holder, shown);

    const values = shown.values.get([index, index.version, isCut && counter.edits, kind, locale, ...chosen], () =>
      inOrder([...new Set([...mostFrequent(index, MOST_OPTIONS), ...chosen])], index, kind, locale),
    );
    const inputs = (): unknown[] => [values, holder.options.length, holder.firstChild, holder.lastChild];
    if (!isSameList(shown.inputs, inputs())) shown.labels = showOptions(list, values);
    shown.inputs = inputs();
    const format = this.#format.get([locale], () => new Intl.NumberFormat(locale));
    for (const label of shown.labels) {
      const count = hasCounts ? counter.countOf(field, label.value) : -1;
      if (count !== label.count) label.write(count < 0 ? undefined : format.format(count));
      label.count = count;
    }
    if (!isCut) return;
    const message = `"${field}" has more than ${MOST_OPTIONS} values, so data-options offers the most frequent ones.`;
    this.#host.warn(message, 'data-options');
  }

  /** A value that a link has asked for is given up if all the data has come without it. */
  #chosenIn(list: OptionList): string[] {
    const { data, element } = this.#host;
    const { numbers, cells } = this.counter.indexOf(list.field);
    const isComplete = cells.length > 0 && !data.isLoading && element.ownerDocument.readyState !== 'loading';
    return chosenOptionsIn(list).flatMap((option) => {
      if (isFromLink(option) && numbers.has(option.value)) option.setAttribute(ADDED_OPTION, '');
      return isFromLink(option) && isComplete ? [] : option.value;
    });
  }
}
