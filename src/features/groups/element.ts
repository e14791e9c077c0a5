import { Memo } from '../../common/memo.js';
import { renderable } from '../../contract/content.js';
import type { FeatureController } from '../../contract/controller.js';
import type { FeatureCode, Host } from '../../contract/host.js';
import type { Template } from '../../contract/services.js';
import { setText } from '../../core/render/dom.js';
import type { GroupsProperties } from './definition.js';
import { type GroupsConfig, withGroups } from './feature.js';
import { type GroupBy, groupsBy } from './group-by.js';
import styles from './styles.css';

function buildLabel(header: HTMLElement, group: string): { update(group: string): void } {
  const text = new Text(group);
  const label = Object.assign(document.createElement('div'), { className: 'vlist-group-label' });
  label.append(text);
  header.replaceChildren(label);
  return { update: (next) => setText(text, next) };
}

export default {
  styles,
  attach(host: Host<GroupsProperties>): FeatureController {
    const { element, lightDom } = host;
    /** Another function would have all items grouped again. */
    const groupOf = new Memo<GroupsConfig<unknown>['getGroupForIndex']>();
    const declared = (): Template | undefined =>
      host.compile(lightDom.templates.find((each) => each.matches('[data-group]')));

    const configOf = (): GroupsConfig<unknown> => {
      const { groups, groupBy, headerHeight, inlineHeaders, words } = element;
      const own = groups?.header?.template ?? groups?.headerTemplate;
      const template = declared();
      const size = groups?.headerHeight ?? headerHeight;
      return {
        getGroupForIndex: groupOf.get([groupBy], () => groupsBy(groupBy as GroupBy)),
        gather: !groups,
        sticky: !inlineHeaders,
        ...groups,
        header: {
          height: size,
          width: size,
          ...groups?.header,
          template(name, index, count) {
            if (own) return host.toRowContent(own(name, index, count));
            const group = name || (words?.ungrouped ?? '—');
            return (
              template?.contentFor({ value: { group, count }, index }) ?? renderable(buildLabel, group, buildLabel)
            );
          },
        },
      };
    };

    return {
      reads() {
        const { groups, groupBy, headerHeight, inlineHeaders, orientation, layout, words } = element;
        return [groups, groupBy, headerHeight, inlineHeaders, orientation, layout, words?.ungrouped, declared()];
      },
      features: () => [withGroups(element.config?.groups ?? configOf())],
    };
  },
} satisfies FeatureCode<GroupsProperties>;
