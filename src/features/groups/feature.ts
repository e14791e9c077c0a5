import { builtIn } from '../../builder/built-in.js';
import type { FeatureContext } from '../../builder/context.js';
import type { VListFeature } from '../../builder/feature.js';
import { checkFunction, checkLength } from '../../common/checks.js';
import { badValue } from '../../common/errors.js';
import { isLength } from '../../common/numbers.js';
import type { VListItem } from '../../core/data/model.js';
import { setAttribute } from '../../core/render/dom.js';
import type { ItemConfig, RowContent } from '../../core/render/item-config.js';
import { withView } from '../view/feature.js';
import type { GroupIndex } from './group-index.js';
import { Grouping } from './grouping.js';
import { type HeaderLook, Headers, type HeaderSize } from './headers.js';
import { Sections } from './sections.js';

/** `count` is the number of the group's items that are shown. */
export type GroupHeaderTemplate = (group: string, groupIndex: number, count: number) => RowContent;

export interface GroupHeaderConfig {
  /** With no size, headers are measured. */
  height?: HeaderSize | undefined;
  width?: HeaderSize | undefined;
  template: GroupHeaderTemplate;
}

export interface GroupsConfig<T = VListItem> {
  /** Names an item's group. Items arrive sorted by group, unless `gather` is set. */
  getGroupForIndex(index: number, item: T): string;
  header?: GroupHeaderConfig | undefined;
  sticky?: boolean | undefined;
  /** Brings items in memory together by group, in order of first appearance. */
  gather?: boolean | undefined;
  /** @deprecated Use `header.height`. */
  headerHeight?: HeaderSize | undefined;
  /** @deprecated Use `header.template`. */
  headerTemplate?: GroupHeaderTemplate | undefined;
}

/** A header's size that is not a length is reported, and this takes its place. */
const FALLBACK_SIZE = 32;

function lookOf<T>(
  { config, events }: FeatureContext<T>,
  { header, headerHeight, headerTemplate, sticky = true }: GroupsConfig<T>,
): HeaderLook {
  const given = (config.horizontal ? header?.width : header?.height) ?? headerHeight;
  const size = (name: string, groupIndex: number): number => {
    try {
      const value = typeof given === 'function' ? given(name, groupIndex) : given;
      if (isLength(value)) return value;
      throw badValue(`the header size of the group ${name}`, value, 'a number, 0 or more');
    } catch (error) {
      events.report(error, 'groups', 'header size');
      return FALLBACK_SIZE;
    }
  };
  return {
    size: given === undefined ? undefined : size,
    template: (header?.template ?? headerTemplate) as GroupHeaderTemplate,
    isSticky: sticky,
  };
}

/** An item's place in the count by which rows are striped. */
function rankOf<T>(groups: GroupIndex, index: number, striped: ItemConfig<T>['striped']): number {
  if (striped === 'data') return index;
  const section = groups.sectionOf(index);
  const inGroup = index - (groups.starts[section] ?? 0);
  return striped === 'even' ? inGroup : striped === 'odd' ? inGroup + 1 : index + groups.groupIndexOf(section) + 1;
}

/** Puts a header before each run of items with the same group. */
export function withGroups<T = VListItem>(config: GroupsConfig<T>): VListFeature<T> {
  return builtIn({
    name: 'withGroups',
    phase: 'groups',
    requires: [withView()],
    options: [
      config,
      'getGroupForIndex sticky gather headerHeight headerTemplate',
      { header: 'height width template' },
    ],
    check() {
      checkFunction('withGroups getGroupForIndex', config?.getGroupForIndex);
      checkFunction('withGroups header.template', config.header?.template ?? config.headerTemplate);
      for (const size of [config.header?.height, config.header?.width, config.headerHeight]) {
        if (typeof size !== 'function') checkLength('withGroups header size', size);
      }
    },
    setup(context: FeatureContext<T>) {
      const { points, renderer, retain, extend } = context;
      const grouping = retain('vlist:grouping', () => new Grouping(context));
      const { groups } = grouping;
      const headers = retain('vlist:headers', () => new Headers(context, groups));
      const look = (headers.look = lookOf(context, config));
      headers.invalidate();

      extend(
        'view',
        grouping.extensionFor(config, () => headers.invalidate()),
      );
      let sections: Sections | undefined;
      extend('layout', {
        divide(input, create) {
          const headerSize = (section: number): number | undefined => headers.sizeOf(section);
          const plan = { starts: groups.starts, headerSize, isSticky: look.isSticky };
          return (sections = new Sections(input, create, plan, sections));
        },
      });
      extend('frame', { measure: headers.measure, connect: headers.connect });
      extend('rows', {
        modifier: 'grouped',
        headers,
        isOdd: (index) => rankOf(groups, index, points.rows.item.striped) % 2 === 1,
        decorate: ({ element, index }) =>
          setAttribute(element, 'aria-describedby', headers.elementOf(groups.sectionOf(index))?.id),
      });
      context.destroyHandlers.push(() => {
        if (context.uses('withGroups')) return;
        grouping.forget();
        context.dom.viewport.style.removeProperty('--vlist-group-cover');
        for (const { element } of renderer.rows.values()) element.removeAttribute('aria-describedby');
      });
    },
  });
}

export function fromConfig<T>({ groups }: { groups?: GroupsConfig<T> | undefined }): VListFeature<T> | undefined {
  return groups && withGroups(groups);
}
