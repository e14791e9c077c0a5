import type { FeatureContext } from '../../builder/context.js';
import { listen } from '../../common/listen.js';
import { clamp } from '../../common/numbers.js';
import { scaleOf } from '../../common/scale.js';
import { controlOf } from '../../core/input/event-target.js';
import { createDiv, setAttribute, setStyle } from '../../core/render/dom.js';
import { isRightToLeft } from '../../core/scroll/scroller.js';
import type { Table } from './table.js';

/** Pixels that the tip keeps from the sides of the window. */
const MARGIN = 8;

const overflows = (box: Element): boolean =>
  box.scrollWidth > box.clientWidth || box.scrollHeight > box.clientHeight + 4;

/** Text is cut where it reaches into its box's padding, which is short of making the box overflow. */
function reachesPadding(box: Element): boolean {
  const { paddingLeft, paddingRight, textOverflow } = getComputedStyle(box);
  if (textOverflow !== 'ellipsis' || !(box as HTMLElement).offsetWidth) return false;
  const range = box.ownerDocument.createRange();
  range.selectNodeContents(box);
  const { width } = box.getBoundingClientRect();
  const padding = (parseFloat(paddingLeft) + parseFloat(paddingRight)) * (width / (box as HTMLElement).offsetWidth);
  return range.getBoundingClientRect().width > width - padding + 0.1;
}

/** The whole text of a cell, if the cell or a box in it cuts that. */
function cutTextOf(cell: HTMLElement): string | undefined {
  const clips = (box: Element): boolean => getComputedStyle(box).overflowX !== 'visible' && box.clientWidth > 1;
  const isCut = [cell, ...cell.querySelectorAll('*')].some(
    (box) => clips(box) && !!box.textContent && ((!box.firstElementChild && reachesPadding(box)) || overflows(box)),
  );
  return (isCut && cell.innerText.trim()) || undefined;
}

/**
 * Lets a cut cell be read whole: by its title under a mouse, and in a tip beside it for the cursor, the focus or a tap.
 * Returns the function that hears which cell shows the cursor.
 */
export function showCutText<T>(context: FeatureContext<T>, table: Table<T>): (cell: HTMLElement | undefined) => void {
  const { dom, extend } = context;
  const tip = createDiv(`${table.prefix}-table-tip`, undefined, 'table-tip');
  // A screen reader has the whole text from the cell.
  Object.assign(tip, { popover: 'manual', ariaHidden: 'true' });
  setStyle(tip, {
    position: 'fixed',
    inset: 'auto',
    margin: 0,
    boxSizing: 'border-box',
    width: 'max-content',
    maxWidth: `min(40em,100vw - ${2 * MARGIN}px)`,
    maxHeight: '50vh',
    overflow: 'hidden',
    overflowWrap: 'anywhere',
    whiteSpace: 'pre-line',
    pointerEvents: 'none',
  });
  let hovered: HTMLElement | undefined;
  let cursorCell: HTMLElement | undefined;
  /** The cell that the tip is for. */
  let subject: HTMLElement | undefined;

  const setTitle = (): void => {
    if (hovered) setAttribute(hovered, 'title', cutTextOf(hovered));
  };
  const hover = (cell: HTMLElement | undefined): void => {
    if (cell !== hovered) hovered?.removeAttribute('title');
    hovered = cell;
    setTitle();
  };

  const isInView = (cell: HTMLElement, { x, y, width, height }: DOMRect): boolean => {
    const root = cell.getRootNode() as Document;
    return [0.1, 0.5, 0.9].some((share) => cell.contains(root.elementFromPoint(x + width * share, y + height / 2)));
  };
  const draw = (): void => {
    const text = subject?.isConnected ? cutTextOf(subject) : undefined;
    const box = subject?.getBoundingClientRect();
    if (!text || !subject || !box || !isInView(subject, box)) return tip.remove();
    if (tip.textContent !== text) tip.textContent = text;
    if (!tip.parentNode) dom.root.appendChild(tip).showPopover?.();
    const { clientWidth, clientHeight } = tip.ownerDocument.documentElement;
    const { width, height } = tip.getBoundingClientRect();
    const zoom = scaleOf(tip);
    const left = isRightToLeft(subject) ? box.right - width : box.left;
    const top = box.bottom + height > clientHeight ? box.top - height : box.bottom;
    setStyle(tip, {
      left: `${clamp(left, MARGIN, clientWidth - width - MARGIN) / zoom}px`,
      top: `${Math.max(0, top) / zoom}px`,
    });
  };
  const tell = (cell: HTMLElement | undefined): void => {
    subject = cell;
    draw();
  };

  // A row may be rewritten for another item under a pointer that rests.
  extend('rows', {
    release({ element }) {
      if (hovered?.parentNode === element) hover(undefined);
      if (subject?.parentNode === element) subject = undefined;
    },
  });
  extend('frame', {
    onFrame() {
      if (context.frame.isHurried) return;
      if (hovered?.title) setTitle();
      if (subject ?? tip.parentNode) draw();
    },
    connect: () => [
      listen(dom.root, 'pointerover', (event) => event.pointerType !== 'touch' && hover(table.cellOfEvent(event))),
      listen(dom.root, 'pointerleave', () => hover(undefined)),
      listen(dom.root, 'pointerup', (event) => {
        const cell = event.pointerType === 'touch' && !controlOf(context, event) && table.cellOfEvent(event);
        if (cell && cell.parentNode !== table.header.element) tell(cell);
      }),
      listen(dom.root, 'focusin', (event) => {
        if ((event.composedPath()[0] as Element).matches(':focus-visible'))
          tell(table.cellOfEvent(event) ?? cursorCell);
      }),
      listen(dom.root, 'focusout', (event) => table.cellOfEvent(event) && tell(undefined)),
      listen(dom.root, 'keydown', ({ key }) => key === 'Escape' && tell(undefined), { capture: true }),
      listen(dom.root.ownerDocument, 'pointerdown', () => subject && tell(undefined), { capture: true }),
      listen(dom.root.ownerDocument, 'scroll', () => subject && draw(), { capture: true, passive: true }),
    ],
  });
  context.destroyHandlers.push(() => {
    hover(undefined);
    tell(undefined);
  });

  return (cell) => {
    if (cell !== cursorCell && (cell ?? subject === cursorCell)) subject = cell;
    cursorCell = cell;
  };
}
