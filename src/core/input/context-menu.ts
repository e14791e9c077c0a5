import { clamp } from '../../common/numbers.js';
import type { Engine } from '../engine/engine.js';
import type { ListCursor } from './cursor.js';
import { rowOfEvent } from './event-target.js';

/** Sends `item:contextmenu` for the row under the pointer, or for the cursor's row if a key asked for the menu. */
export function announceContextMenu<T>(engine: Engine<T>, cursor: ListCursor, event: MouseEvent): void {
  const { dom, model, renderer, jumps, events } = engine;
  // The menu key sends its event to what has the focus, with a point that may lie anywhere.
  const isForCursor = event.composedPath()[0] === dom.viewport && event.button !== 2 && cursor.index >= 0;
  if (isForCursor) jumps.toIndex(cursor.index, 'nearest');
  const row = isForCursor ? renderer.rows.get(cursor.index) : rowOfEvent(engine, event);
  if (!row?.isLoaded) return;
  const { index, element } = row;
  const { left, right, top, bottom } = element.getBoundingClientRect();
  const [x, y] = [clamp(event.clientX, left + 1, right - 1), clamp(event.clientY, top + 1, bottom - 1)];
  events.emitter.emit('item:contextmenu', { item: model.source.get(index) as T, index, event, x, y });
}
