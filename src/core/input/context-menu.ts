import { listen } from '../../common/listen.js';
import { clamp } from '../../common/numbers.js';
import { rowOfEvent } from './event-target.js';
import { holdOverhang } from '../render/overhang.js';
import type { FeatureContext } from '../../builder/context.js';
import type { VListFeature } from '../../builder/feature.js';

function setUpRowExtras<T>(context: FeatureContext<T>): void {
  const { dom, points, model, renderer, jumps, cursor, emitter } = context;
  const { root, viewport } = dom;
  const onSidewaysScroll = context.retain('overhang', () => holdOverhang(dom));
  const onContextMenu = (event: MouseEvent): void => {
    // The menu key sends its event to what has the focus, with a point that may lie anywhere.
    const isForCursor = event.composedPath()[0] === viewport && event.button !== 2 && cursor.index >= 0;
    if (isForCursor) jumps.toIndex(cursor.index, 'nearest');
    const row = isForCursor ? renderer.rows.get(cursor.index) : rowOfEvent(context, event);
    if (!row?.isLoaded) return;
    const { index, element } = row;
    const { left, right, top, bottom } = element.getBoundingClientRect();
    const [x, y] = [clamp(event.clientX, left + 1, right - 1), clamp(event.clientY, top + 1, bottom - 1)];
    emitter.emit('item:contextmenu', { item: model.source.get(index) as T, index, event, x, y });
  };
  context.destroyHandlers.push(
    listen(root, 'contextmenu', onContextMenu),
    listen(viewport, 'scroll', () => points.scroll.horizontal || points.scroll.scrollsAcross || onSidewaysScroll()),
  );
}

/** `item:contextmenu`, and long lines that stay scrolled sideways. */
export function withRowExtras<T>(): VListFeature<T> {
  return { name: 'the row extras', setup: setUpRowExtras };
}
