import type { Sorter, SortKey, SortRule, SortRules, TableSort } from '../../builder/arrangement.js';
import type { FeatureContext } from '../../builder/context.js';
import type { ViewExtension } from '../../builder/extensions.js';
import { toBeginning, whenRearranged } from '../../builder/moving.js';
import { Memo } from '../../common/memo.js';
import { languageOf } from '../../values/language.js';
import { IdleWork } from '../view/idle-work.js';
import { rearrangerOf, SHORT_LIST } from '../view/rearranger.js';
import { readAhead } from '../view/sort-step.js';

/** The sort of one list. It outlasts reconfiguration, and sorts again only for other keys or comparators. */
export class Sorting<T> implements Sorter<T> {
  sorts: readonly TableSort[] = [];
  /** The keys that the program has named outright, which need not be columns. */
  named: readonly TableSort[] = [];
  /** Gives the comparator of a key whose column has none. */
  comparatorOf: ((key: string) => SortKey<T>['compare']) | undefined;
  rules: SortRules<T> = {};
  context!: FeatureContext<T>;
  readonly #extension: ViewExtension<T> = { sorter: this };
  readonly #rule = new Memo<SortRule<T> | undefined>();
  readonly #idleWork = new IdleWork();
  /** The reader's sort, while the rows are still in the order before it. */
  #requested: { sorts: string; rule: SortRule<T> | undefined; onSorted: () => void } | undefined;

  set(sorts: readonly TableSort[]): void {
    this.context.update(() => {
      if (JSON.stringify(sorts) === JSON.stringify(this.sorts)) return this.#requested && this.#showSorted();
      this.sorts = sorts;
      this.#showSorted();
      this.rules.onChange?.();
    });
  }

  /** The header shows the new keys at once, so that the reader sees the click taken and can go on from it. */
  request(sorts: readonly TableSort[], onSorted: () => void): void {
    this.context.update(() => {
      this.sorts = sorts;
      this.#idleWork.stop();
      const rule = this.#ruleNow();
      this.#requested = { sorts: JSON.stringify(sorts), rule, onSorted };
      rearrangerOf(this.context).request({ sort: rule }, () => this.#showSorted());
      this.rules.onChange?.();
    });
  }

  foresee(key: string): void {
    const { model, dom } = this.context;
    const { given } = model;
    if (this.rules.isManual || this.#requested || given.isOpenEnded || given.total <= SHORT_LIST) return;
    this.#idleWork.start(dom.root, readAhead(given, this.#ruleFor([{ key, direction: 'asc' }]) as SortRule<T>));
  }

  setRules(rules: SortRules<T>, keeps?: (key: string) => boolean): void {
    this.rules = rules;
    this.sorts = this.sorts.filter(({ key }) => !keeps || keeps(key) || this.named.some((sort) => sort.key === key));
    this.apply();
  }

  /** Gives the view the rule for `sorts`. One that the reader has asked for still waits, unless the program has changed it. */
  apply(): void {
    const requested = this.#requested;
    if (requested?.sorts !== JSON.stringify(this.sorts)) this.#applyNow();
    else if (requested.rule === this.#ruleNow()) this.context.extend('view', this.#extension);
    else this.#showSorted();
  }

  /** The language may have changed, and only now is it known whether the source sorts itself. */
  readonly connect = (): void => {
    this.#ask();
    if ((this.#requested ? this.#requested.rule : this.#extension.sort) !== this.#ruleNow()) this.apply();
  };

  #ask(): void {
    const sorts = this.#active.map((sort) => ({ ...sort, key: this.rules.columnOf?.(sort.key)?.sortKey ?? sort.key }));
    this.context.points.view.ask?.({ sorts });
  }

  #showSorted(): void {
    const requested = this.#requested;
    this.#applyNow();
    // At once, since a snapshot that brings a sort goes on to tell the source how many rows to expect.
    this.#ask();
    if (!this.rules.isManual) whenRearranged(this.context, () => toBeginning(this.context, false));
    if (requested?.sorts === JSON.stringify(this.sorts)) requested.onSorted();
  }

  #applyNow(): void {
    this.drop();
    this.#extension.sort = this.#ruleNow();
    this.context.extend('view', this.#extension);
  }

  /** Gives up the reader's sort, if that is not ready. */
  drop(): void {
    this.#requested = undefined;
    this.#idleWork.stop();
    rearrangerOf(this.context).cancel('sort');
  }

  get #active(): readonly TableSort[] {
    return this.rules.isManual ? [] : this.sorts;
  }

  #ruleNow(): SortRule<T> | undefined {
    const rule = this.#ruleFor(this.#active);
    return this.#rule.get([rule?.locale, ...(rule?.keys.flatMap(Object.values) ?? [])], () => rule);
  }

  #ruleFor(sorts: readonly TableSort[]): SortRule<T> | undefined {
    if (!sorts.length) return undefined;
    const { dom, events } = this.context;
    const keys = sorts.map(({ key, direction }) => ({
      key,
      sign: direction === 'desc' ? -1 : 1,
      type: this.rules.columnOf?.(key)?.type,
      compare: this.rules.columnOf?.(key)?.compare ?? this.comparatorOf?.(key),
    }));
    const onError = (error: unknown): void =>
      events.report(error, this.rules.columnOf ? 'table.compare' : 'sort', `sort ${String(error)}`);
    return { keys, locale: languageOf(dom.root), onError, warn: events.warn, root: dom.root };
  }
}
