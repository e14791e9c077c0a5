import { setStyle } from './dom.js';
import type { Sticking } from './extension.js';
import type { Row } from './row.js';

const TOP_LAYER = 10_000;

/**
 * Makes a row `position: sticky`, with margins that leave it just its span to travel in. Returns whether it sticks.
 *
 * @param offset Where it lies when it is not stuck, in content that is `extent` long.
 * @param shift What turns a true offset into such a one.
 * @param cover How far inside the scroller the view starts.
 */
export function stick<T>(
  row: Row<T>,
  sticking: Sticking | undefined,
  offset: number,
  shift: number,
  extent: number,
  cover: number,
): boolean {
  if (!sticking) {
    unstick(row);
    return false;
  }
  row.sticking = sticking;
  const marginBlock = `${offset}px ${Math.max(0, extent - sticking.end - shift)}px`;
  const top = `${cover + sticking.inset}px`;
  if (row.written.stuckAs === marginBlock + top) return true;
  row.written.stuckAs = marginBlock + top;
  // One that is pushed out slides under those before it.
  const zIndex = Math.max(2, TOP_LAYER - Math.round(sticking.inset));
  setStyle(row.element, {
    position: 'sticky',
    top,
    left: '',
    right: '',
    marginBlock,
    gridArea: '1/1',
    alignSelf: 'start',
    zIndex,
  });
  return true;
}

export function unstick<T>(row: Row<T>): void {
  const { element, written } = row;
  if (!written.stuckAs) return;
  row.sticking = undefined;
  delete written.stuckAs;
  delete written.offset;
  const zIndex = written.isRaised ? 1 : '';
  setStyle(element, {
    position: 'absolute',
    left: 0,
    right: 0,
    marginBlock: '',
    gridArea: 'auto/1/auto/2',
    alignSelf: '',
    zIndex,
  });
}
