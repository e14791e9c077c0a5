import type { TableColumn } from '../../builder/column.js';
import type { FeatureContext } from '../../builder/context.js';
import type { RowExtension } from '../../builder/extensions.js';
import { Memo } from '../../common/memo.js';
import { hideVisually, setAttribute } from '../../core/render/dom.js';
import type { Renderable } from '../../core/render/item-config.js';
import type { DetailConfig } from './config.js';
import { togglesIn } from './toggles.js';

const KEY = '$detail';
const WIDTH = 36;

function createColumn<T>(label: string, prefix: string): TableColumn<T> {
  const name = Object.assign(document.createElement('span'), { textContent: label });
  hideVisually(name);
  const cell: Renderable = {
    renderInto(element) {
      const button = element.firstElementChild ?? element.appendChild(document.createElement('button'));
      const attributes = { type: 'button', class: `${prefix}-detail-toggle`, 'data-toggle': 'detail' };
      for (const [attribute, value] of Object.entries({ ...attributes, 'aria-label': label }))
        setAttribute(button, attribute, value);
      return undefined;
    },
  };
  return {
    key: KEY,
    label,
    width: WIDTH,
    minWidth: WIDTH,
    resizable: false,
    pin: 'start',
    recycle: true,
    header: () => name,
    cell: () => cell,
  };
}

/** The key of the cell of `row` that holds a node. */
function columnOf(node: HTMLElement, row: HTMLElement): string | undefined {
  return ([...row.children] as HTMLElement[]).find((cell) => cell.contains(node))?.dataset.key;
}

/** Gives a table a column of toggles. What a cell holds is known only once it is drawn, so one of its own ends the column then. */
export function useToggleColumn<T>(context: FeatureContext<T>, { toggleColumn, words }: DetailConfig<T>): void {
  const { points, config, extend, update } = context;
  const label = words?.details ?? 'Details';
  const kept = context.retain('vlist:toggle column', () => ({
    column: new Memo<TableColumn<T>>(),
    /** The key of the column in which a toggle of the page's own was seen. */
    ownKey: undefined as string | undefined,
  }));
  const wanted = (): TableColumn<T> | undefined =>
    (toggleColumn ?? kept.ownKey === undefined)
      ? kept.column.get([label, config.classPrefix], () => createColumn(label, config.classPrefix))
      : undefined;
  const first = wanted();

  const rows: RowExtension<T> = {
    ...(first && { leadColumn: first }),
    decorate({ element, annex }) {
      for (const toggle of togglesIn(element)) {
        const key = columnOf(toggle, element);
        if (key !== KEY) kept.ownKey ??= key;
        // It is the cell that a screen reader is pointed at.
        else if (points.input.activeIn) setAttribute(toggle.parentElement as HTMLElement, 'aria-expanded', !!annex);
      }
    },
  };
  extend('rows', rows);
  extend('frame', {
    onFrame() {
      if (kept.ownKey !== undefined && !points.view.fields?.includes(kept.ownKey)) kept.ownKey = undefined;
      const next = wanted();
      if (rows.leadColumn === next) return;
      if (next) rows.leadColumn = next;
      else delete rows.leadColumn;
      update(() => extend('rows', rows));
    },
  });
}

export const isToggleCell = (cell: HTMLElement): boolean => cell.dataset.key === KEY;
