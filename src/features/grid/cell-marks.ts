import type { FeatureContext } from '../../builder/context.js';
import type { Box } from '../../core/layout/layout.js';
import { setAttribute } from '../../core/render/dom.js';
import type { DrawnRow } from '../../core/render/extension.js';

/** Names a layout for style sheets: by a class on the root and on each row, and by the `data-` attributes of `dataOf`. */
export function useCellMarks<T>(
  context: FeatureContext<T>,
  modifier: string,
  dataOf: (box: Box) => Record<string, number | undefined>,
): void {
  const mark = ({ element, box }: DrawnRow, isOn = true): void => {
    element.classList.toggle(`${context.config.classPrefix}-${modifier}-item`, isOn);
    for (const [name, value] of Object.entries(dataOf(box)))
      setAttribute(element, `data-${name}`, isOn ? value : undefined);
  };
  context.extend('rows', { modifier, decorate: mark });
  context.destroyHandlers.push(() => context.renderer.rows.forEach((row) => mark(row, false)));
}
