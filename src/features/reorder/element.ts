import type { ReorderMove } from '../../builder/events.js';
import type { FeatureController } from '../../contract/controller.js';
import type { FeatureCode, Host } from '../../contract/host.js';
import type { GroupsProperties } from '../groups/definition.js';
import type { ReorderConfig } from './config.js';
import type { ReorderProperties } from './definition.js';
import { withReorder } from './feature.js';
import styles from './styles.css';

type Properties = ReorderProperties & Pick<GroupsProperties, 'groupBy'>;

function optionsOf({ element }: Host<Properties>): ReorderConfig<unknown> {
  const { reorderable, reorderGroup, groupBy, words, config } = element;
  return {
    mode: reorderable === 'manual' ? 'manual' : 'auto',
    group: reorderGroup,
    canDrop: (move) => !element.canDrop || element.canDrop(move),
    groupField: typeof groupBy === 'string' ? groupBy : undefined,
    words,
    ...(typeof config?.reorder === 'object' && config.reorder),
  };
}

/** A drop is an edit that no method of the element has made, so the other features hear of it here. */
function tellOfDrops(host: Host<Properties>): void {
  const { element } = host;
  const onDrop = (event: Event): void => {
    const { list } = host;
    if (event.target !== element || !list || host.data.adapter || optionsOf(host).mode === 'manual') return;
    const { ids, items, beforeId = null } = (event as CustomEvent<ReorderMove<unknown>>).detail;
    const isArrival = event.type === 'reorder:end';
    host.edited(isArrival && list.total === items.length, () => {
      list.removeItems?.(ids);
      if (isArrival) list.appendItems(items);
      if (isArrival && beforeId !== null && list.getIndexById(beforeId) >= 0) list.moveItems?.(ids, beforeId);
    });
  };
  for (const name of ['reorder:end', 'reorder:leave']) element.addEventListener(name, onDrop);
}

export default {
  styles,
  attach(host: Host<Properties>): FeatureController {
    const { element } = host;
    tellOfDrops(host);
    return {
      reads: () => [element.reorderable, element.reorderGroup, element.groupBy, element.words],
      features: () => [withReorder(optionsOf(host))],
      hostUpdated(list) {
        // The rows are outside the shadow root, where the class of the list's root does not reach them.
        host.internals.states?.[list.element.matches('[class*="--reorderable"]') ? 'add' : 'delete']('reorderable');
      },
    };
  },
} satisfies FeatureCode<Properties>;
