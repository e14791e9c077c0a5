import type { FeatureDefinition } from '../../contract/definition.js';
import { callback, count, flag, type PropertiesOf, textOrFunction } from '../../contract/settings.js';
import type { LoadChildren, TreeConfig } from './config.js';

const settings = {
  treeChildren: textOrFunction<TreeConfig<unknown>['children']>(),
  treeParent: textOrFunction<TreeConfig<unknown>['parent']>(),
  expandDepth: count(0),
  stickyAncestors: flag,
  hasChildren: textOrFunction<TreeConfig<unknown>['hasChildren']>(),
  loadChildren: callback<LoadChildren<unknown>>(),
};

export type TreeProperties = PropertiesOf<typeof settings, { tree: TreeConfig<unknown> | undefined }>;

export function isTree({ treeChildren, treeParent, loadChildren, config }: TreeProperties): boolean {
  return !!(treeChildren ?? treeParent ?? loadChildren ?? config?.tree);
}

export default {
  name: 'tree',
  phase: 'layout',
  settings,
  configFields: ['tree'],
  events: ['tree:toggle'],
  isNeeded: ({ element }) => isTree(element),
} satisfies FeatureDefinition<TreeProperties>;
