import type { FeatureContext } from '../../builder/context.js';
import { listen, windowOf } from '../../common/listen.js';
import { isCommand } from '../../core/input/commands.js';
import { isForControl, isForEditor, isTab, rowOfEvent } from '../../core/input/event-target.js';
import { isRightToLeft } from '../../core/scroll/scroller.js';
import { type Aim, Drag } from './drag.js';
import type { Gap } from './gap.js';
import { handleIn, usesHandles } from './handles.js';
import { gapAfter, type Stride, strideOf } from './steps.js';
import { treeGapsOf } from './tree-gaps.js';
import type { Zone } from './zone.js';

const PICK_UP = { key: 'd', shift: true };

function strideIn<T>({ context }: Zone<T>, { key }: KeyboardEvent): Stride | undefined {
  return strideOf(key, context.config.horizontal, isRightToLeft(context.dom.viewport));
}

/** Whether a key can lead across a list and stay in it: to another lane, or to another level. */
function hasBreadth<T>({ context: { geometry, points } }: Zone<T>): boolean {
  return geometry.lanes > 1 || !!points.view.hierarchy;
}

/** The lists of a group as they are read: line by line, and in each from its start. */
function inReadingOrder<T>(zone: Zone<T>): Zone<T>[] {
  const sign = isRightToLeft(zone.element) ? -1 : 1;
  return zone.fellows.sort((...pair) => {
    const [one, other] = pair.map(({ element }) => element.getBoundingClientRect()) as [DOMRect, DOMRect];
    return one.top < other.bottom && other.top < one.bottom ? (one.left - other.left) * sign : one.top - other.top;
  });
}

/** The gap of another list that is as far into its view as the aim is into its own. */
function aimBeside<T>({ zone: { context }, gap }: Aim<T>, zone: Zone<T>): Aim<T> {
  const own = context.place.visible.find(({ index }) => index === gap.index);
  const offset = own ? own.offset + (gap.side === 'after' ? own.size : 0) : 0;
  const { visible } = zone.context.place;
  const box = visible.find((each) => !each.isCovered && each.offset + each.size / 2 > offset);
  const last = visible.at(-1);
  const beside: Gap = !box && last ? { index: last.index, side: 'after' } : { index: box?.index ?? 0, side: 'before' };
  return { zone, gap: beside };
}

function homeOf<T>({ source, cargo }: Drag<T>): Aim<T> {
  return { zone: source, gap: { index: cargo.grabbed, side: 'before' } };
}

/** Where a key leads. Across a single lane lie the other lists of the group. */
function aimAfter<T>(drag: Drag<T>, event: KeyboardEvent): Aim<T> | undefined {
  const aim = drag.aim ?? homeOf(drag);
  const { zone } = aim;
  const stride = strideIn(zone, event);
  const home = zone === drag.source ? drag.cargo.grabbed : Infinity;
  const gap = stride && gapAfter(zone.context, aim.gap, stride, drag.leaving(zone), home);
  if (gap) return { zone, gap };
  if (stride && (stride.kind !== 'across' || hasBreadth(zone))) return undefined;
  const zones = inReadingOrder(drag.source);
  const own = zones.indexOf(zone);
  const next = stride ? zones[own + stride.step] : zones.at((own + (event.shiftKey ? -1 : 1)) % zones.length);
  return next && aimBeside(aim, next);
}

function reveal<T>({ zone, gap }: Aim<T>, isOtherList: boolean): void {
  const { jumps, geometry, points } = zone.context;
  if (isOtherList && points.scroll.scrollsItself) zone.element.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  if (geometry.count) jumps.toIndex(gap.index, 'nearest');
}

/** Holds the items until Enter or Escape. The focus stays where it is meanwhile, and no key reaches the list or the page. */
function hold<T>(zone: Zone<T>, index: number): void {
  const drag = new Drag(zone, index);
  const { dom, jumps } = zone.context;
  const page = windowOf(dom.root);
  const onKeydown = (event: KeyboardEvent): void => {
    const { key } = event;
    const from = drag.aim ?? homeOf(drag);
    if (isTab(event) && zone.fellows.length < 2) return drag.cancel();
    if (key === 'Enter' || key === ' ' || isCommand(event, PICK_UP)) {
      if (!event.repeat) drag.drop(true);
    } else if (key === 'Escape') {
      const { grabbed } = drag.cargo;
      reveal({ zone, gap: { index: grabbed, side: 'before' } }, from.zone !== zone);
      drag.cancel();
    } else if (isTab(event) || strideIn(from.zone, event)) {
      const aim = aimAfter(drag, event) ?? from;
      drag.aimAt(aim);
      reveal(aim, aim.zone !== from.zone);
      drag.draw();
      if (!drag.isOver) zone.say(...drag.describe());
    } else if (event.ctrlKey || event.metaKey || key.length > 1) {
      return;
    }
    event.preventDefault();
    event.stopPropagation();
  };
  const cancel = (): void => drag.cancel();
  drag.drawsItself = true;
  drag.cleanups.push(
    listen(page, 'keydown', onKeydown, { capture: true }),
    listen(page, 'pointerdown', cancel, { capture: true }),
    listen(dom.root, 'focusout', cancel),
  );
  jumps.toIndex(index, 'nearest');
  drag.aimAt(homeOf(drag));
  zone.say(zone.phrase('pickedUp', { item: drag.name }));
  drag.start();
  drag.draw();
}

function moveByOne<T>(zone: Zone<T>, index: number, event: KeyboardEvent): void {
  const drag = new Drag(zone, index);
  const stride = strideIn(zone, event);
  const gaps = stride?.kind === 'along' ? treeGapsOf(zone.context, drag.cargo) : undefined;
  const gap = stride && gaps?.pastSibling(index, stride.step);
  const aim = gaps ? gap && { zone, gap } : aimAfter(drag, event);
  if (!aim) return zone.say(zone.phrase('dropCancelled', { item: drag.name }));
  drag.aimAt(aim);
  if (aim.zone !== zone) reveal(aim, true);
  drag.start();
  drag.drop(true);
}

/** Alt with an arrow moves an item by one. Ctrl+Shift+D picks it up. */
export function useKeys<T>(context: FeatureContext<T>, zone: Zone<T>): void {
  const { dom, model, cursor, points, renderer, extend } = context;

  /** The row that a key is about: the one with the focus in it, or else the cursor's. -1 if it cannot be moved. */
  const indexFor = (event: KeyboardEvent): number => {
    if (!zone.isOn || zone.visitors.size || isForEditor(context, event)) return -1;
    // A table's cursor may be in its header.
    const isOnRow = !isForControl(context, event) && (!cursor.isShown || points.rows.isFocused?.(cursor.index));
    const index = rowOfEvent(context, event)?.index ?? (isOnRow ? cursor.index : -1);
    const row = renderer.getElement(index);
    const isFixed = row && !handleIn(zone, row) && usesHandles(zone);
    return model.source.isLoaded(index) && !isFixed ? index : -1;
  };

  const onKeydown = (event: KeyboardEvent): void => {
    const { key, altKey, ctrlKey, metaKey, shiftKey } = event;
    if (event.defaultPrevented || !altKey || ctrlKey || metaKey || shiftKey || !key.startsWith('Arrow')) return;
    // Where they lead nowhere, the keys stay the browser's Back and Forward.
    if (strideIn(zone, event)?.kind === 'across' && !hasBreadth(zone) && zone.fellows.length < 2) return;
    const index = indexFor(event);
    if (index < 0) return;
    event.preventDefault();
    moveByOne(zone, index, event);
  };
  const run = (event: KeyboardEvent): boolean => {
    const index = indexFor(event);
    if (index >= 0) hold(zone, index);
    return index >= 0;
  };
  extend('input', { onKeydown, commands: [{ ...PICK_UP, inControls: true, run }] });
  dom.viewport.ariaKeyShortcuts = 'Control+Shift+D';
  context.destroyHandlers.push(() => dom.viewport.removeAttribute('aria-keyshortcuts'));
}
