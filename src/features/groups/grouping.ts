import type { GroupRule } from '../../builder/arrangement.js';
import type { FeatureContext } from '../../builder/context.js';
import type { ViewExtension } from '../../builder/extensions.js';
import { Memo } from '../../common/memo.js';
import { givenIndexIn, type Source } from '../../core/data/source.js';
import { GroupIndex } from './group-index.js';

export interface GroupingConfig<T> {
  /** Names an item's group. Items arrive sorted by group, unless `gather` is set. */
  getGroupForIndex(index: number, item: T): string;
  /** Brings items in memory together by group, in order of first appearance. */
  gather?: boolean | undefined;
}

/** Which items are in which group. It outlasts reconfiguration, and asks again only for other items or another function. */
export class Grouping<T> {
  readonly groups = new GroupIndex();
  readonly #rule = new Memo<GroupRule<T>>();
  /** The rule by which `groups` was made. */
  #indexedBy: GroupRule<T> | undefined;
  readonly #context: FeatureContext<T>;

  constructor(context: FeatureContext<T>) {
    this.#context = context;
  }

  extensionFor(config: GroupingConfig<T>, onRegroup: () => void): ViewExtension<T> {
    const { model, geometry, events } = this.#context;
    const nameOf = (source: Source<T>, index: number): string => {
      try {
        return config.getGroupForIndex(givenIndexIn(source, index), source.get(index) as T) ?? '';
      } catch (error) {
        events.report(error, 'groups', 'group');
        return '';
      }
    };
    const gathers = !!config.gather;
    const rule = this.#rule.get([config.getGroupForIndex, gathers], () => ({ nameOf, gathers }));
    return {
      groups: rule,
      onChange: (change) => {
        const { splice, map } = change;
        const { source } = model;
        const isKnown = this.#indexedBy === rule;
        if (isKnown && splice && !splice.removed && !splice.added) return;
        this.#indexedBy = rule;
        const from = this.groups.update(
          source,
          (index) => source.groupAt?.(index) ?? nameOf(source, index),
          isKnown ? change : { map },
        );
        // A group that starts elsewhere regroups the cells of a grid into other rows.
        geometry.invalidate(from, geometry.lanes > 1 ? Infinity : from);
        onRegroup();
      },
    };
  }

  /** Edits that are made from now on do not come through here. */
  forget(): void {
    this.#rule.forget();
  }
}
