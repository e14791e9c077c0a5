import type { ResolvedOptions } from '../contract/host.js';
import { isTree } from '../features/tree/definition.js';
import type { ElementProperties } from './properties.js';

export function resolveOptions(
  element: ElementProperties<unknown> & HTMLElement,
  isInDisabledForm: boolean,
): ResolvedOptions {
  const { config = {}, selection, checkboxes } = element;
  const impliedMode = selection === 'none' && (config.checkboxes ?? checkboxes) ? 'multiple' : selection;
  const selectionMode = config.selection?.mode ?? impliedMode;
  const isCombobox = !!(element.filterFrom && element.popover);
  const isMovable = !!(config.reorder ?? element.reorderable);
  return {
    layout: config.layout ?? element.layout,
    selectionMode,
    isInteractive:
      config.interactive ??
      (element.interactive || selectionMode !== 'none' || isCombobox || isMovable || isTree(element)),
    isGrouped: !!(config.groups ?? element.groups ?? element.groupBy),
    isDisabled: isInDisabledForm || element.disabled,
  };
}
