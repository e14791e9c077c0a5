import { type Cleanup, nextFrame, windowOf } from '../../common/listen.js';
import { isRightToLeft } from '../../core/scroll/scroller.js';

/** Pixels between the list and the edge of the window. */
const MARGIN = 8;
/** With less room than this below the field, the list opens on the side that has more. */
const LEAST_ROOM = 160;

/** Gives the style sheet the list's place beside the field. */
export function placeBeside(list: HTMLElement, field: HTMLElement): void {
  const { top, bottom, left, right, width } = field.getBoundingClientRect();
  const { documentElement, body, compatMode } = list.ownerDocument;
  const { clientHeight, clientWidth } = compatMode === 'BackCompat' ? body : documentElement;
  // A keyboard on the screen covers a part of the window.
  const { offsetTop = 0, height = clientHeight } = windowOf(list).visualViewport ?? {};
  const [above, below] = [top - offsetTop, offsetTop + height - bottom];
  const isAbove = below < LEAST_ROOM && above > below;

  // The page may have made the list wider than the field. Then it must not reach out of the window.
  const listWidth = list.offsetWidth || width;
  const wanted = isRightToLeft(list) ? right - listWidth : left;
  const x = listWidth > width + 1 ? Math.max(0, Math.min(wanted, clientWidth - listWidth)) : left;
  const properties = {
    '--vlist-inset': isAbove ? `auto auto ${clientHeight - top}px ${x}px` : `${bottom}px auto auto ${x}px`,
    '--vlist-field-width': `${width}px`,
    '--vlist-room': `${(isAbove ? above : below) - MARGIN}px`,
  };
  for (const [name, value] of Object.entries(properties))
    if (list.style.getPropertyValue(name) !== value) list.style.setProperty(name, value);
}

/**
 * Keeps the list beside the field. It looks in every frame, since no event tells that something has pushed a field aside.
 *
 * @param onGone Called when the field is no longer drawn.
 */
export function followField(list: HTMLElement, field: HTMLElement, onGone: () => void): Cleanup {
  const look = (): void => {
    if (!list.matches(':popover-open')) return;
    cancel = nextFrame(list, look);
    if (field.getClientRects().length) placeBeside(list, field);
    else onGone();
  };
  let cancel = nextFrame(list, look);
  placeBeside(list, field);
  return () => cancel();
}
