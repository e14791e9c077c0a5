import { displayText, readField } from '../../values/field.js';
import { Memo } from '../../common/memo.js';
import type { Capability, Host, Share } from '../../contract/host.js';
import type { Template } from '../../element/template.js';
import { type GroupsConfig, groupsFeature } from './feature.js';
import styles from './styles.css';

function buildLabel(header: HTMLElement, group: string): { update(group: string): void } {
  const text = new Text(group);
  const label = Object.assign(document.createElement('div'), { className: 'vlist-group-label' });
  label.append(text);
  header.replaceChildren(label);
  return { update: (next) => text.data === next || (text.data = next) };
}

export default {
  styles,
  attach<T>(host: Host<T>): Share<T> {
    const { element, lightDom } = host;
    /** Another function would have all items grouped again. */
    const groupOf = new Memo<GroupsConfig<T>['getGroupForIndex']>();
    const declared = (): Template | undefined =>
      host.compile(lightDom.templates.find((each) => each.matches('[data-group]')));

    const configOf = (): GroupsConfig<T> => {
      const { groups, groupBy, headerHeight, inlineHeaders, words } = element;
      const own = groups?.header?.template ?? groups?.headerTemplate;
      const template = declared();
      const size = groups?.headerHeight ?? headerHeight;
      return {
        getGroupForIndex: groupOf.get(
          [groupBy],
          () => (_, item) =>
            displayText(typeof groupBy === 'function' ? groupBy(item) : readField(item, groupBy as string)),
        ),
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
              template?.contentFor({ value: { group, count }, index }) ?? host.renderable(buildLabel, group, buildLabel)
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
      features: () => [groupsFeature(element.config?.groups ?? configOf())],
    };
  },
} satisfies Capability;
