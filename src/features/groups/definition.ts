import type { ElementContent } from '../../contract/content.js';
import type { FeatureDefinition } from '../../contract/definition.js';
import { flag, type PropertiesOf, property, size, textOrFunction } from '../../contract/settings.js';
import type { GroupsConfig } from './feature.js';
import type { GroupBy } from './group-by.js';

export interface ElementGroups<T> extends Omit<GroupsConfig<T>, 'header'> {
  header?: Omit<NonNullable<GroupsConfig<T>['header']>, 'template'> & {
    template?: (group: string, groupIndex: number, count: number) => ElementContent;
  };
}

const settings = {
  groupBy: textOrFunction<GroupBy>(),
  inlineHeaders: flag,
  headerHeight: size,
  groups: property<ElementGroups<unknown>>(
    'an object with a getGroupForIndex function',
    (given) => typeof given.getGroupForIndex === 'function',
  ),
};

export type GroupsProperties = PropertiesOf<typeof settings, { groups: GroupsConfig<unknown> | undefined }>;

export default {
  name: 'groups',
  phase: 'layout',
  settings,
  configFields: ['groups'],
  isNeeded: ({ options }) => options.isGrouped,
} satisfies FeatureDefinition<GroupsProperties>;
