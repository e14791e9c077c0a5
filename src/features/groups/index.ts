import { badValue } from '../../common/errors.js';
import { isLength } from '../../common/numbers.js';
import { arrange } from '../../data/arranged-source.js';
import { checkFunction, checkLength, type VListItem } from '../../engine/config.js';
import type { Engine } from '../../engine/engine.js';
import type { VListFeature } from '../../engine/feature.js';
import { Sections } from '../../layout/sections.js';
import { setAttribute } from '../../render/dom.js';
import type { RowContent } from '../../render/item-config.js';
import { GroupIndex } from './group-index.js';
import { type HeaderLook, Headers, type HeaderSize } from './headers.js';

export type GroupHeaderTemplate = (group: string, groupIndex: number) => RowContent;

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
  { config, events }: Engine<T>,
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

function gatherBy(groupOf: (index: number) => string): (order: number[]) => number[] {
  return (order) => {
    const members = new Map<string, number[]>();
    for (const index of order) {
      const name = groupOf(index);
      if (!members.get(name)?.push(index)) members.set(name, [index]);
    }
    return [...members.values()].flat();
  };
}

/** Puts a header before each run of items with the same group. */
export function withGroups<T = VListItem>(config: GroupsConfig<T>): VListFeature<T> {
  return {
    name: 'withGroups',
    priority: 30,
    check() {
      checkFunction('withGroups getGroupForIndex', config?.getGroupForIndex);
      checkFunction('withGroups header.template', config.header?.template ?? config.headerTemplate);
      for (const size of [config.header?.height, config.header?.width, config.headerHeight]) {
        if (typeof size !== 'function') checkLength('withGroups header size', size);
      }
    },
    setup({ engine, destroyHandlers }) {
      const { parts, model, geometry, events, renderer } = engine;
      const groups = engine.retain('groups', () => new GroupIndex());
      const headers = engine.retain('headers', () => new Headers(engine, groups));
      const look = (headers.look = lookOf(engine, config));
      const given = model.source;
      const groupOf = (parts.groupOf = (index: number): string => {
        try {
          return config.getGroupForIndex(index, given.get(index) as T) ?? '';
        } catch (error) {
          events.report(error, 'groups', 'group');
          return '';
        }
      });
      if (config.gather && given.loadedCount === undefined) model.source = arrange(given, gatherBy(groupOf));

      parts.headers = headers;
      parts.measurers.push(headers.measure);
      parts.divide = (input, create) =>
        new Sections(input, create, {
          starts: groups.starts,
          headerSize: (section) => headers.sizeOf(section),
          isSticky: look.isSticky,
        });
      // First, since other features' handlers may ask where things lie.
      parts.changeHandlers.unshift((change) => {
        const from = groups.update(model.source, (index) => groupOf(model.givenIndex(index)), change);
        // A group that starts elsewhere regroups the cells of a grid into other rows.
        if (geometry.lanes > 1 && from < Infinity) geometry.invalidate(from);
        headers.invalidate();
      });

      const { striped } = parts.item;
      parts.isOdd = (index) => {
        const section = groups.sectionOf(index);
        const inGroup = index - (groups.starts[section] ?? 0);
        const rank =
          striped === 'data'
            ? index
            : striped === 'even'
              ? inGroup
              : striped === 'odd'
                ? inGroup + 1
                : index + groups.groupIndexOf(section) + 1;
        return rank % 2 === 1;
      };
      parts.decorators.push(({ element, index }) =>
        setAttribute(element, 'aria-describedby', headers.elementOf(groups.sectionOf(index))?.id),
      );
      destroyHandlers.push(() => renderer.rows.forEach(({ element }) => element.removeAttribute('aria-describedby')));
    },
  };
}
