import type { FeatureContext } from '../../builder/context.js';
import { type Cleanup, listen, nextFrame } from '../../common/listen.js';
import { isTab, rowOfEvent } from '../../core/input/event-target.js';
import { focusedIn, selectionEndsIn } from '../../core/render/in-use.js';
import type { Track } from './column-layout.js';
import type { Table } from './table.js';

/** How many columns with content of their own are drawn for Tab to find its next stop in. */
const TAB_REACH = 200;

/** Keeps the columns drawn that hold the focus, typed text or an end of the text selection, and those that Tab goes to. */
export function keepColumnsInUse<T>(context: FeatureContext<T>, table: Table<T>): void {
  const { dom, renderer, extend, update } = context;
  const edited = context.retain('vlist:edited cells', () => new Set<HTMLElement>());
  let headerStops: Track<T>[] = [];
  let cancelTab: Cleanup | undefined;

  const keep = (mayDrop: boolean): (string | undefined)[] => {
    const nodes = [focusedIn(renderer.host), focusedIn(dom.viewport)] as (Node | null)[];
    // Asking for the selection makes the browser lay the page out.
    if (mayDrop) nodes.push(...selectionEndsIn(renderer.host));
    for (const cell of edited) if (!cell.isConnected) edited.delete(cell);
    const cells = [...nodes.map((node) => table.cellAround(node)), ...edited];
    return [...cells.map((cell) => cell?.dataset.key), ...headerStops.map(({ column }) => column.key)];
  };

  const onInput = (event: Event): void => {
    const cell = table.cellOfEvent(event);
    if (cell) edited.add(cell);
  };

  const endTab = (): void => {
    cancelTab?.();
    cancelTab = undefined;
    headerStops = [];
    table.body.widened.clear();
  };

  /** The next stop may be in a later column, or in the first ones of the next row. */
  const onKeydown = (event: KeyboardEvent): void => {
    const from = isTab(event) && table.drawn.isWide && table.layout.trackOf(table.cellOfEvent(event)?.dataset.key);
    if (!from) return;
    const { tracks } = table.layout;
    const step = event.shiftKey ? -1 : 1;
    const following = [...tracks.slice(from.index + 1), ...tracks.slice(0, from.index)];
    if (step < 0) following.reverse();
    const index = rowOfEvent(context, event)?.index ?? -1;
    const widened = table.window.including(following.filter(({ column }) => column.cell).slice(0, TAB_REACH));
    update(() => {
      endTab();
      for (const each of [index, index + step]) table.body.widened.set(each, widened);
      if (index < 0) headerStops = following.filter(({ column }) => table.header.hasTabStop(column)).slice(0, 1);
    });
    cancelTab = nextFrame(dom.root, () => update(endTab));
  };

  table.drawn.keepers.add(keep);
  extend('input', { onKeydown });
  extend('rows', {
    release: ({ element }) => edited.forEach((cell) => cell.parentNode === element && edited.delete(cell)),
  });
  context.destroyHandlers.push(listen(dom.root, 'input', onInput, { capture: true }), endTab, () =>
    table.drawn.keepers.delete(keep),
  );
}
