import { listError } from '../../common/errors.js';
import type { FeatureController } from '../../contract/controller.js';
import type { FeatureCode, Host } from '../../contract/host.js';
import { Model } from '../../core/data/model.js';
import { warnOfMissingFields } from '../../values/field-check.js';
import { detailOf, type DetailProperties, optionsOf } from '../detail/definition.js';
import { obstacleToOneLane } from '../detail/obstacle.js';
import type { TreeConfig } from './config.js';
import { isTree, type TreeProperties } from './definition.js';
import { treeFeature } from './feature.js';
import { Shape } from './shape.js';
import styles from './styles.css';

type Properties = TreeProperties & DetailProperties & { readonly columns: unknown; readonly renderRow: unknown };

const ignore = (): void => undefined;

/** Names what the element is set to that a tree cannot work with, if anything. */
function obstacleOf(host: Host<TreeProperties>): string | undefined {
  const { element, data, options } = host;
  const attribute = obstacleToOneLane(host);
  if (attribute) return attribute;
  if (options.isGrouped) return 'groups';
  if (data.kind === 'paged-url') return 'a src that is read page by page';
  return data.kind === 'adapter' || element.config?.adapter ? 'an adapter' : undefined;
}

export default {
  styles,
  attach(host: Host<Properties>): FeatureController {
    const { element, values, lightDom, data } = host;
    let reported: string | undefined;
    let sourceCount = 0;
    let checked: { field?: unknown } = {};

    /** A template that places its own toggle and reads the depth is taken to indent by itself. */
    const indentsItself = (): boolean =>
      lightDom.templates.some(
        ({ innerHTML }) => innerHTML.includes('data-toggle="tree"') && /style="[^"]*\$depth/.test(innerHTML),
      );
    const configNow = (): TreeConfig<unknown> => ({
      children: element.treeChildren,
      parent: element.treeParent,
      hasChildren: element.hasChildren,
      loadChildren: element.loadChildren,
      expandDepth: element.expandDepth,
      stickyAncestors: element.stickyAncestors,
      indent: indentsItself() ? 0 : undefined,
      ...element.config?.tree,
    });
    const isOn = (): boolean => isTree(element) && !obstacleOf(host);
    host.provide({
      // The tree reports what is wrong with them when it reads them itself.
      nodesIn: (items) => (isOn() ? new Shape(configNow(), new Model(ignore), ignore).flatten(items).items : items),
      childrenField() {
        const { children } = configNow();
        return isOn() && typeof children === 'string' ? children : undefined;
      },
    });

    return {
      hostUpdate({ isOtherSource }) {
        const obstacle = isTree(element) ? obstacleOf(host) : undefined;
        if (obstacle && obstacle !== reported)
          host.report(listError(`a tree cannot be combined with ${obstacle}. Remove one of them.`), 'attribute');
        reported = obstacle;
        if (isOtherSource) sourceCount++;
      },
      reads() {
        const { layout, isInteractive } = host.options;
        const hasDetails = !!(optionsOf(element).template ?? detailOf(element, lightDom));
        // Other content may or may not have a toggle of its own.
        const content = [element.template, !element.renderRow, element.columns, ...lightDom.templates];
        const rows = [layout, isInteractive, hasDetails, JSON.stringify(element.words), ...content];
        return [...Object.values(configNow()), obstacleOf(host), sourceCount, ...rows];
      },
      features() {
        if (obstacleOf(host)) return [];
        // The ids that a new list starts with are no change, and give way to a stored snapshot.
        const expanded = host.list?.expand ? undefined : values.get('expanded')?.ids;
        if (expanded) values.forget('expanded');
        return [treeFeature({ expanded, words: element.words, ...configNow() }, sourceCount)];
      },
      hostUpdated(list) {
        if (!list.expand) return;
        const ids = values.get('expanded')?.ids;
        values.forget('expanded');
        if (ids) list.expanded = [...ids];
        const { children, parent, loadChildren, hasChildren } = configNow();
        const field = parent ?? children;
        // The first level of lazy data need not have the field.
        if (typeof field !== 'string' || (loadChildren ?? hasChildren) || data.isLoading) return;
        if (checked.field !== field) checked = { field };
        const setting = parent ? 'tree-parent' : 'tree-children';
        warnOfMissingFields(host, { owner: checked, subject: `${setting} names`, fields: [field], setting });
      },
    };
  },
} satisfies FeatureCode<Properties>;
