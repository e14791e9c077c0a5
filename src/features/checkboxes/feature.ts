import { builtIn } from '../../builder/built-in.js';
import type { TableColumn } from '../../builder/column.js';
import type { FeatureContext } from '../../builder/context.js';
import type { VListFeature } from '../../builder/feature.js';
import type { VListItem } from '../../core/data/model.js';
import type { Renderable } from '../../core/render/item-config.js';
import { withSelection } from '../selection/feature.js';

export interface CheckboxesConfig {
  /** The names of the box in each row, and of the one in the header. */
  words?: Partial<Record<'selectRow' | 'selectAll', string | undefined>> | undefined;
}

const WIDTH = 44;

function createBox(label: string): HTMLInputElement {
  return Object.assign(document.createElement('input'), { type: 'checkbox', ariaLabel: label });
}

/** Makes the column. Its boxes are `data-select` controls, so the selection handles their clicks and ticks them. */
function useColumn<T>(context: FeatureContext<T>, { words }: CheckboxesConfig): TableColumn<T> {
  const { points, geometry, extend } = context;
  const all = createBox(words?.selectAll ?? 'Select all');
  const show = (): void => {
    const { selectionHandler } = points.input;
    const count = selectionHandler?.count?.() ?? 0;
    all.hidden = !selectionHandler?.isMultiple;
    all.checked = count > 0 && count === geometry.count;
    all.indeterminate = count > 0 && !all.checked;
  };
  // It needs no Tab stop, since the arrow keys reach it.
  all.tabIndex = -1;
  all.onclick = (): void => {
    points.input.selectionHandler?.[all.checked ? 'chooseAll' : 'chooseNone']?.();
    show();
  };
  // Counting the selected rows takes a search, so it is done after a change and not in every frame.
  let isStale = true;
  extend('view', { onChange: () => (isStale = true) });
  extend('frame', {
    connect: () => context.emitter.on('selection:change', show),
    onFrame() {
      if (isStale) show();
      isStale = false;
    },
  });
  const cell: Renderable = {
    renderInto(element) {
      if (element.firstChild) return;
      element.appendChild(createBox(words?.selectRow ?? 'Select row')).dataset.select = '';
    },
  };
  const label = words?.selectRow ?? 'Select row';
  return {
    key: '$select',
    label,
    width: WIDTH,
    resizable: false,
    pin: 'start',
    recycle: true,
    header: () => all,
    cell: () => cell,
  };
}

/**
 * Gives a table a first column of checkboxes for the selection, with one of three states in its header.
 * A list with no `withSelection` gets a multiple selection.
 */
export function withCheckboxes<T = VListItem>(config: CheckboxesConfig = {}): VListFeature<T> {
  return builtIn({
    name: 'withCheckboxes',
    phase: 'columns',
    requires: [withSelection({ mode: 'multiple' })],
    options: [config, 'words'],
    setup: (context) => context.uses('withTable') && context.extend('rows', { leadColumn: useColumn(context, config) }),
  });
}

export function fromConfig<T>({ checkboxes }: { checkboxes?: boolean | undefined }): VListFeature<T> | undefined {
  return checkboxes ? withCheckboxes() : undefined;
}
