import type { FacetFilter, Filter, SourceQuery } from '../../builder/arrangement.js';
import type { FeatureContext } from '../../builder/context.js';
import type { ViewExtension } from '../../builder/extensions.js';
import { toBeginning, whenRearranged } from '../../builder/moving.js';
import { Countdown } from '../../common/countdown.js';
import { listError } from '../../common/errors.js';
import { isSameList, Memo } from '../../common/memo.js';
import { fillWords } from '../../common/words.js';
import type { Splice } from '../../core/data/source.js';
import { createLiveRegion } from '../../core/render/dom.js';
import { isFollowing } from '../../core/scroll/anchor.js';
import { IdleWork } from '../view/idle-work.js';
import { rearrangerOf, SHORT_LIST } from '../view/rearranger.js';
import { bookmark } from './bookmark.js';
import { itemTextInputs, itemTextOf, type ShownText } from './item-text.js';
import { SearchTexts } from './search-texts.js';
import { Matches, wordsOf } from './step.js';

/** Milliseconds without typing after which an adapter is asked. */
const PAUSE = 250;

export interface FilterConfig<T> {
  /** The filter to start with. */
  filter?: Filter<T> | null | undefined;
  /** Items with a field that equals the text come first, then those with one that starts so, then the rest. */
  rankMatches?: boolean | undefined;
  /** What a screen reader hears. `matches` has the slot `{count}`. */
  words?: Partial<Record<'matches' | 'oneMatch' | 'noMatches', string | undefined>> | undefined;
}

/** What the element adds to the config. */
export interface FilterSetup<T> extends FilterConfig<T> {
  /** The filters of the page's controls, which hold beside the list's own. */
  controls?: readonly Filter<T>[] | undefined;
  /** Whether one of those is a text field. */
  hasField?: boolean | undefined;
  shownText?: ShownText<T> | undefined;
}

/** Some filters, with the step that carries them out. There is none for no filters. */
interface Search<T> {
  filters: readonly Filter<T>[];
  texts: SearchTexts<T> | undefined;
  rankedBy?: string | undefined;
  step: Matches<T> | undefined;
}

function textIn<T>(filters: readonly Filter<T>[]): string {
  return filters.flatMap((filter) => (typeof filter === 'string' ? filter.trim() : [])).join(' ');
}

function isFacetFilter<T>(filter: Filter<T>): filter is FacetFilter<T> {
  return typeof filter === 'function' && 'facets' in filter;
}

function predicatesIn<T>(filters: readonly Filter<T>[]): ((item: T) => unknown)[] {
  return filters.flatMap((filter) => (typeof filter === 'string' || isFacetFilter(filter) ? [] : filter));
}

/** What an adapter gets of some filters. */
function queryOf<T>(filters: readonly Filter<T>[]): SourceQuery {
  return { filter: textIn(filters), facets: filters.find(isFacetFilter)?.facets };
}

/** The filter of one list. It outlasts reconfiguration. */
export class Filtering<T> {
  config: FilterSetup<T> = {};
  own: Filter<T> | undefined;
  context!: FeatureContext<T>;
  readonly region = createLiveRegion();
  readonly extension: ViewExtension<T> = {
    onChange: () => this.#onChange(),
    isBehind: () => this.#pause.isRunning || (this.#isOwed && this.#awaitsPage),
    onSplice: (splices, editionBefore) => this.#followTexts(splices, editionBefore),
  };
  /** What is in effect. */
  #applied: Search<T> = { filters: [], texts: undefined, step: undefined };
  /** What the reader has asked for, while the rows are still those of the search before. */
  #requested: Search<T> | undefined;
  /** The list's own filter at the last refresh. Any change while that stays comes from the controls, so from the reader. */
  #lastOwn: [Filter<T> | undefined] | undefined;
  readonly #texts = new Memo<SearchTexts<T>>();
  readonly #idleWork = new IdleWork();
  /** Whether search texts may be missing since they were last made ahead. */
  #lacksTexts = true;
  readonly #pause = new Countdown(() => this.context.update(() => this.#apply(this.#createSearch())));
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
    if (points.view.ask && predicatesIn(this.#wanted).length) {
      const message = 'a list with an adapter can be filtered only by text, since it does not have all its items.';
      events.report(listError(message), 'filter', 'remote filter');
    }
    const isByReader = !!this.#lastOwn && this.#lastOwn[0] === this.own;
    this.#lastOwn = [this.own];
    this.#lacksTexts = true;
    if (this.#requested && isByReader && this.#isWanted(this.#requested)) return;

    const isNew = !isSameList(this.#applied.filters, this.#wanted);
    if (this.#isWanted(this.#applied)) {
      this.#pause.stop();
      this.#dropRequest();
      points.view.ask?.(queryOf(this.#applied.filters));
    } else if (isNew && points.view.ask && (model.source.loadedCount || this.#applied.filters.length)) {
      this.#dropRequest();
      this.#pause.start(PAUSE);
    } else if (isNew && isByReader) {
      const search = (this.#requested = this.#createSearch());
      rearrangerOf(this.context).request({ filter: search.step }, () => this.#apply(search));
    } else {
      this.#apply(this.#createSearch());
    }
  };

  /** A long list with a search field gets its texts ready before the first key. */
  readonly onFrame = (): void => {
    const { model, frame, dom } = this.context;
    if (!this.#lacksTexts || !frame.isVisible) return;
    this.#lacksTexts = false;
    const { given } = model;
    const isWorthIt = this.config.hasField && given.edition && given.total > SHORT_LIST;
    if (isWorthIt) this.#idleWork.start(dom.root, this.#currentTexts.makeAll(given));
    else this.#idleWork.stop();
  };

  /** The first page under a new filter tells its total. */
  readonly onLoad = (): void => {
    if (!this.#applied.filters.length) this.#wholeTotal = this.context.model.source.total;
    if (this.#isOwed) this.#tell();
  };

  stop(): void {
    this.#pause.stop();
    this.#idleWork.stop();
    this.#dropRequest();
    this.#lastOwn = undefined;
    this.region.remove();
  }

  /** Whether an adapter has given no rows yet, or its old ones are being kept. */
  get #awaitsPage(): boolean {
    const { model, points } = this.context;
    return !model.source.total || points.view.all.some((other) => other !== this.extension && other.isBehind?.());
  }

  get #wanted(): Filter<T>[] {
    const all = [this.own, ...(this.config.controls ?? [])];
    return all.filter((filter): filter is Filter<T> => !!(typeof filter === 'string' ? filter.trim() : filter));
  }

  get #currentTexts(): SearchTexts<T> {
    const { points } = this.context;
    const { shownText } = this.config;
    return this.#texts.get(itemTextInputs(points, shownText), () => new SearchTexts(itemTextOf(points, shownText)));
  }

  /** Of the list's own text and the reader's, it is the reader's. */
  get #rankedBy(): string | undefined {
    return this.config.rankMatches ? this.#wanted.filter((filter) => typeof filter === 'string').at(-1) : undefined;
  }

  #isWanted({ filters, texts, rankedBy }: Search<T>): boolean {
    return (
      isSameList(filters, this.#wanted) &&
      rankedBy === this.#rankedBy &&
      (!textIn(filters) || texts === this.#currentTexts)
    );
  }

  #createSearch(): Search<T> {
    const filters = this.#wanted;
    const texts = this.#currentTexts;
    const rankedBy = this.#rankedBy;
    const query = {
      words: wordsOf(textIn(filters)),
      tests: predicatesIn(filters),
      facetFilter: filters.find(isFacetFilter),
      texts,
      rankedBy,
    };
    const earlier = [this.#requested?.step, this.#applied.step].filter((step) => !!step);
    const report = (error: unknown): void => this.context.events.report(error, 'filter', `filter ${String(error)}`);
    return { filters, texts, rankedBy, step: filters.length ? new Matches(query, earlier, report) : undefined };
  }

  #dropRequest(): void {
    this.#requested = undefined;
    rearrangerOf(this.context).cancel('filter');
  }

  #apply(search: Search<T>): void {
    const { context } = this;
    const { points, model, cursor, place } = context;
    const { ask } = points.view;
    const { step } = search;
    const old = this.#applied;
    this.#applied = search;
    this.#dropRequest();
    if (!old.step) this.#goBack = place.shown.length ? bookmark(context) : undefined;
    if (!old.step) this.#wholeTotal = model.source.total;

    if (cursor.index >= 0 && (ask || step?.matches(model.source.get(cursor.index) as T) === false)) cursor.moveTo(-1);
    const wasFollowing = isFollowing(place);
    this.#finish = () => {
      // A framework gives the same predicate anew with each render.
      const hasSameText = textIn(old.filters) === textIn(search.filters);
      const isSameQuery = JSON.stringify(queryOf(old.filters)) === JSON.stringify(queryOf(search.filters));
      if (old.step && step && (ask ? isSameQuery : hasSameText && step.keepsSameAs(old.step))) return;
      if (!step && this.#goBack) whenRearranged(context, this.#goBack);
      // A list that had shown no rows yet may be on its way to a jump or a snapshot, which a first filter leaves alone.
      const startsOver = step ? this.#goBack || old.step : !this.#goBack;
      if (startsOver) whenRearranged(context, () => toBeginning(context, wasFollowing));
      if (ask) this.#isOwed = true;
      else this.#tell();
    };
    context.replace(() => {
      this.extension.filter = step;
      context.extend('view', this.extension);
    });
  }

  /** With no query, there is no step to bring the texts along. */
  #followTexts(splices: readonly Splice[], editionBefore: object | undefined): void {
    const texts = this.#currentTexts;
    if (editionBefore && texts.edition === editionBefore) texts.follow(splices);
  }

  #onChange(): void {
    const finish = this.#finish;
    this.#finish = undefined;
    this.#lacksTexts = true;
    finish?.();
  }

  #tell(): void {
    const { model, emitter, points } = this.context;
    const { total } = model.source;
    const { matches = '{count} results', oneMatch = '1 result', noMatches = 'No matches' } = this.config.words ?? {};
    const unfilteredTotal = points.view.ask ? this.#wholeTotal : model.given.total;
    this.#isOwed = false;
    // A tree also shows the ancestors of its matches.
    const count = (this.#applied.step && points.view.hierarchy?.matches.total) ?? total;
    const words = count > 1 ? matches : count ? oneMatch : noMatches;
    this.region.textContent = unfilteredTotal || total ? fillWords(words, { count }) : '';
    emitter.emit('filter:change', { filter: this.filter, total, unfilteredTotal });
  }
}
