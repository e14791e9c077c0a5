import { rowSizeOf } from '../layout/layout.js';
import { setStyle } from './dom.js';
import type { RowLook } from './extension.js';
import type { Row } from './row.js';

/** No transform and no containment: a row stays an ordinary box that menus can reach out of. */
export function styleRow<T>(element: HTMLElement, { horizontal, item }: RowLook<T>): void {
  setStyle(element, {
    boxSizing: 'border-box',
    // Horizontal rows stay in the flow, all in one column, so that the list can take its height from them.
    ...(horizontal
      ? {
          position: 'relative',
          justifySelf: 'start',
          height:
            typeof item.height === 'number' ? `${item.height}px` : item.heightShare ? `${item.heightShare * 100}%` : '',
        }
      : { position: 'absolute', left: 0, right: 0 }),
  });
}

/** Gives a row its size, its lane and its layer, and writes only what has changed. */
export function shapeRow<T>(
  { element: { style }, box, written, isLoaded }: Row<T>,
  { horizontal, isMeasured }: RowLook<T>,
  isRaised: boolean,
): void {
  const size = isMeasured && isLoaded ? -1 : rowSizeOf(box);
  if (written.size !== size) {
    written.size = size;
    style[horizontal ? 'width' : 'height'] = size >= 0 ? `${size}px` : horizontal ? 'max-content' : '';
  }
  if (written.lane !== box.lane) {
    written.lane = box.lane;
    const line = box.lane + 1;
    style.gridArea = horizontal ? `${line}/1` : `auto/${line}/auto/${line + 1}`;
  }
  if (written.isRaised !== isRaised && !written.stuckAs) style.zIndex = isRaised ? '1' : '';
  written.isRaised = isRaised;
}
