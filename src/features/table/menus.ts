import type { FeatureContext } from '../../builder/context.js';
import { type Cleanup, listen, nextFrame } from '../../common/listen.js';
import type { Table } from './table.js';

/** What may open or close a menu without changing the DOM. */
const EVENTS = ['focusin', 'focusout', 'click', 'pointerover', 'toggle', 'change', 'transitionend'] as const;

/** A new config may come while a menu is open, as with each render of a framework's parent. */
interface Menus {
  /** Each cell that shows a menu, with its row. */
  open: Map<HTMLElement, HTMLElement>;
  /** The cells that were last pointed at and last worked, in which a script may open one at any time. */
  used: Partial<Record<'pointed' | 'worked', HTMLElement | undefined>>;
}

function descendantsOf(parent: ParentNode): Element[] {
  return [...parent.querySelectorAll('*')].flatMap((each) => [
    each,
    ...(each.shadowRoot ? descendantsOf(each.shadowRoot) : []),
  ]);
}

/** Whether a cell shows a box that is out of its flow and reaches outside it, or is on its way there. */
function hasOpenMenu(cell: HTMLElement): boolean {
  const own = cell.getBoundingClientRect();
  return descendantsOf(cell).some((element) => {
    if (!/absolute|fixed/.test(getComputedStyle(element).position)) return false;
    if (element.checkVisibility?.({ visibilityProperty: true }) === false) return false;
    const { left, right, top, bottom, width } = element.getBoundingClientRect();
    const isOutside = left < own.left - 1 || right > own.right + 1 || top < own.top - 1 || bottom > own.bottom + 1;
    // Text for screen readers is put in a box of one pixel.
    return (isOutside && width > 1) || element.getAnimations().length > 0;
  });
}

/**
 * A cell clips what it holds, so that long text stays in its column. This lifts the clip from a cell that the reader
 * has used, for as long as it shows a menu, and raises its row over the others.
 */
export function unclipMenus<T>(context: FeatureContext<T>, table: Table<T>): void {
  const { dom, extend } = context;
  const [cellClass, rowClass] = [`${table.prefix}-table-cell--open`, `${table.prefix}-table-row--open`];
  const { open, used } = context.retain<Menus>('vlist:menus', () => ({ open: new Map(), used: {} }));
  let observer: MutationObserver | undefined;
  let cancelFrame: Cleanup | undefined;

  const close = (cell: HTMLElement): void => {
    const row = open.get(cell);
    open.delete(cell);
    cell.classList.remove(cellClass);
    row?.classList.toggle(rowClass, [...open.values()].includes(row));
  };

  const check = (): void => {
    const cells = [...new Set([...open.keys(), used.pointed, used.worked])].filter((cell) => !!cell);
    for (const cell of cells) {
      const row = cell.isConnected && hasOpenMenu(cell) && cell.parentElement;
      if (row && !open.has(cell)) {
        open.set(cell, row);
        cell.classList.add(cellClass);
        row.classList.add(rowClass);
        // The browser may have scrolled the cell to a control in the menu.
        cell.scrollTo(0, 0);
      } else if (!row && open.has(cell)) {
        close(cell);
      }
    }
    observer?.disconnect();
    if (cells.length) observer ??= new MutationObserver(checkTwice);
    for (const cell of cells) observer?.observe(cell, { subtree: true, childList: true, attributes: true });
  };

  /** A custom element draws a moment after it is told to. */
  const checkTwice = (): void => {
    check();
    cancelFrame?.();
    cancelFrame = nextFrame(dom.root, check);
  };

  const onEvent = (event: Event): void => {
    const found = table.cellOfEvent(event);
    const cell =
      found?.firstElementChild && table.body.cellRowOf(found.parentElement as HTMLElement) ? found : undefined;
    if (event.type === 'pointerover') used.pointed = cell;
    else if (cell && event.type !== 'transitionend') used.worked = cell;
    if (cell ?? open.size) checkTwice();
  };

  const keep = (): (string | undefined)[] => [...open.keys()].map((cell) => cell.dataset.key);
  table.drawn.keepers.add(keep);
  extend('rows', {
    release({ element }) {
      for (const [cell, row] of open) if (row === element) close(cell);
      for (const name of ['pointed', 'worked'] as const) if (used[name]?.parentNode === element) used[name] = undefined;
    },
  });
  context.destroyHandlers.push(...EVENTS.map((name) => listen(dom.root, name, onEvent, { capture: true })), () => {
    table.drawn.keepers.delete(keep);
    observer?.disconnect();
    cancelFrame?.();
    if (!context.uses('withTable')) for (const cell of open.keys()) close(cell);
  });
  if (open.size || used.worked) cancelFrame = nextFrame(dom.root, check);
}
