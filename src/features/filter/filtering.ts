import type { Filter } from '../../builder/arrangement.js';
import type { FeatureContext } from '../../builder/context.js';
import type { ViewExtension } from '../../builder/extensions.js';
import { toBeginning } from '../../builder/moving.js';
import { Countdown } from '../../common/countdown.js';
import { listError } from '../../common/errors.js';
import { isSameList, Memo } from '../../common/memo.js';
import { createLiveRegion } from '../../core/render/dom.js';
import { isFollowing } from '../../core/scroll/anchor.js';
import type { TextOf } from '../../values/search-text.js';
import { bookmark } from './bookmark.js';
import { itemTextInputs, itemTextOf, type ShownText } from './item-text.js';
import { Matches, wordsOf } from './step.js';

/** Milliseconds without typing after which an adapter is asked. */
const PAUSE = 250;

export interface FilterConfig<T> {
  /** The filter to start with. */
  filter?: Filter<T> | null | undefined;
  /** What a screen reader hears. `matches` has the slot `{count}`. */
  words?: Partial<Record<'matches' | 'oneMatch' | 'noMatches', string | undefined>> | undefined;
}

/** What the element adds to the config. */
export interface FilterSetup<T> extends FilterConfig<T> {
  /** The filters of the page's controls, which hold beside the list's own. */
  controls?: readonly Filter<T>[] | undefined;
  shownText?: ShownText<T> | undefined;
}

/** The filter of one list. It outlasts reconfiguration. */
export class Filtering<T> {
  config: FilterSetup<T> = {};
  own: Filter<T> | undefined;
  context!: FeatureContext<T>;
  readonly region = createLiveRegion();
  readonly extension: ViewExtension<T> = { onChange: () => this.#onChange() };
  /** The filters that are in effect. */
  #applied: readonly Filter<T>[] = [];
  #appliedText: TextOf<T> | undefined;
  #step: Matches<T> | undefined;
  readonly #textOf = new Memo<TextOf<T>>();
  readonly #pause = new Countdown(() => this.context.update(() => this.#apply()));
  /** Goes to where the reader was before there was a filter. */
  #goBack: (() => void) | undefined;
  /** What is left to do once the list has followed a new filter. */
  #finish: (() => void) | undefined;
  /** With an adapter, its total with no filter. */
  #wholeTotal = 0;
  /** Set while `filter:change` waits for the adapter's first page, which has the new total. */
  #isOwed = false;

  /** The list's own filter, or else the first of the controls'. */
  get filter(): Filter<T> | null {
    return this.#wanted[0] ?? null;
  }

  /** Brings the list up to date with the filters and with the text of its items. */
  readonly refresh = (): void => {
    const { points, model, events } = this.context;
    if (points.view.ask && this.#wanted.some((filter) => typeof filter === 'function')) {
      const message = 'a list with an adapter can be filtered only by text, since it does not have all its items.';
      events.report(listError(message), 'filter', 'remote filter');
    }
    const isNew = !isSameList(this.#applied, this.#wanted);
    if (isNew && points.view.ask && (model.source.total || this.#applied.length)) this.#pause.start(PAUSE);
    else if (isNew || (this.#text && this.#appliedText !== this.#currentText)) this.#apply();
    else if (points.view.ask) points.view.ask({ filter: this.#text });
  };

  /** The first page under a new filter tells its total. */
  readonly onLoad = (): void => {
    if (!this.#applied.length) this.#wholeTotal = this.context.model.source.total;
    if (this.#isOwed) this.#tell();
  };

  stop(): void {
    this.#pause.stop();
    this.region.remove();
  }

  get #wanted(): Filter<T>[] {
    const all = [this.own, ...(this.config.controls ?? [])];
    return all.filter((filter): filter is Filter<T> => !!(typeof filter === 'string' ? filter.trim() : filter));
  }

  get #text(): string {
    return this.#applied.flatMap((filter) => (typeof filter === 'string' ? filter.trim() : [])).join(' ');
  }

  get #currentText(): TextOf<T> {
    const { points } = this.context;
    const { shownText } = this.config;
    return this.#textOf.get(itemTextInputs(points, shownText), () => itemTextOf(points, shownText));
  }

  #apply(): void {
    const { context } = this;
    const { points, model, cursor, place, events } = context;
    const [wasOn, oldText] = [this.#applied.length > 0, this.#text];
    const filters = (this.#applied = this.#wanted);
    const tests = filters.filter((filter) => typeof filter === 'function');
    const { ask } = points.view;
    if (!wasOn) this.#goBack = place.shown.length ? bookmark(context) : undefined;
    if (!wasOn) this.#wholeTotal = model.source.total;

    this.#appliedText = this.#currentText;
    const query = { words: wordsOf(this.#text), tests, textOf: this.#appliedText };
    const report = (error: unknown): void => events.report(error, 'filter', `filter ${String(error)}`);
    const step = filters.length ? new Matches(query, this.#step, report) : undefined;
    if (cursor.index >= 0 && (ask || step?.matches(model.source.get(cursor.index) as T) === false)) cursor.moveTo(-1);
    const wasFollowing = isFollowing(place);
    this.#finish = () => {
      // A framework gives the same predicate anew with each render.
      if (wasOn && step && oldText === this.#text && (ask || step.isAsBefore)) return;
      if (!step) this.#goBack?.();
      // A list that had shown no rows yet may be on its way to a jump or a snapshot, which a first filter leaves alone.
      const startsOver = step ? this.#goBack || wasOn : !this.#goBack;
      if (startsOver) toBeginning(context, wasFollowing);
      if (ask) this.#isOwed = true;
      else this.#tell();
    };
    context.replace(() => {
      this.extension.filter = this.#step = step;
      context.extend('view', this.extension);
    });
  }

  #onChange(): void {
    const finish = this.#finish;
    this.#finish = undefined;
    finish?.();
  }

  #tell(): void {
    const { model, emitter, points } = this.context;
    const { total } = model.source;
    const { matches = '{count} results', oneMatch = '1 result', noMatches = 'No matches' } = this.config.words ?? {};
    const unfilteredTotal = points.view.ask ? this.#wholeTotal : model.given.total;
    this.#isOwed = false;
    const words = total > 1 ? matches : total ? oneMatch : noMatches;
    this.region.textContent = unfilteredTotal || total ? words.replaceAll('{count}', `${total}`) : '';
    emitter.emit('filter:change', { filter: this.filter, total, unfilteredTotal });
  }
}
