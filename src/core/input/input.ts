import { type Cleanup, listen } from '../../common/listen.js';
import type { Engine } from '../engine/engine.js';
import type { InputHandlers } from '../engine/points.js';
import { holdOverhang } from '../render/overhang.js';
import type { Row } from '../render/row.js';
import { onAnyResize } from '../render/watcher.js';
import { END, START } from '../scroll/anchor.js';
import { isVisible } from '../scroll/place.js';
import { runCommands } from './commands.js';
import { announceContextMenu } from './context-menu.js';
import type { ListCursor } from './cursor.js';
import { controlOf, isForControl, isForEditor, isTab, ownerOfEvent, rowOfEvent } from './event-target.js';

export interface ListInput {
  /** The rows that Tab is about to move into. */
  keep(): number[];
  connect(blocksWheel: boolean): Cleanup[];
}

/** What every list does with pointer, key and focus events, interactive or not. */
export function createInput<T>(engine: Engine<T>, cursor: ListCursor): ListInput {
  const { dom, points, events, model, renderer, place, jumps, watcher } = engine;
  const { root, viewport } = dom;
  const keepOverhang = holdOverhang(dom);
  const emitFor = (name: 'item:click' | 'item:dblclick' | 'item:activate', event: MouseEvent): void => {
    const row = rowOfEvent(engine, event);
    if (row) row.isTouched = true;
    if (!row?.isLoaded) return;
    const item = model.source.get(row.index) as T;
    events.emitter.emit(name, { item, index: row.index, event, control: controlOf(engine, event) });
  };
  /** Lets all of `work` run before any handler does, since one might move the row that the event is about. */
  const holdingEvents = (work: () => void): void => {
    events.hold(work);
    events.flush();
  };

  /** A row that is kept far from the view lies only roughly where it belongs, so the browser cannot scroll to it. */
  const revealRowOf = (event: Event): Row<T> | undefined => {
    const row = ownerOfEvent(engine, event);
    if (row && !isVisible(row.box, place.position, engine.frame.view.size)) jumps.toIndex(row.index, 'nearest');
    return row;
  };
  let tabTargets: number[] = [];
  const handle = (name: keyof InputHandlers, event: Event): void =>
    events.notify({ all: [...points.input.all, points.input.fallback] }, name, event as never);

  const onKeydown = (event: KeyboardEvent): void => {
    handle('onKeydown', event);
    const commands = points.input.all.flatMap((extension) => extension.commands ?? []);
    events.call([() => runCommands(engine, commands, event)]);
    if (event.defaultPrevented) return;
    const { key } = event;
    if (isTab(event)) {
      // The next row must exist before the browser looks for it, even with no overscan.
      const row = revealRowOf(event);
      if (row && !points.input.isOneTabStop)
        engine.update(() => (tabTargets = [row.index + (event.shiftKey ? -1 : 1)]));
    } else if ((key === 'Home' || key === 'End') && points.scroll.scrollsItself && !event.shiftKey) {
      if (isForEditor(engine, event)) return;
      // The browser would animate toward an end that moves as rows are measured.
      event.preventDefault();
      const arrive = (): void => jumps.to({ index: key === 'Home' ? START : END, offset: 0 });
      engine.update(() => {
        points.view.endSeek?.();
        if (!points.view.seekEdge?.(key === 'Home' ? 'start' : 'end', arrive)) arrive();
      });
    }
  };

  /** The update also raises the row that has the focus above its neighbours. */
  const onFocusIn = (event: FocusEvent): void =>
    engine.update(() => {
      const row = tabTargets.length ? rowOfEvent(engine, event) : undefined;
      tabTargets = [];
      if (!row) return;
      // The browser takes a control that lies under a sticky header to be in view.
      const cover = engine.geometry.layout.inset?.(row.index) ?? 0;
      const isAtStart = row.box.offset < place.position + cover;
      if (isAtStart && (cover || engine.frame.view.inset)) jumps.toIndex(row.index, 'nearest');
    });

  const isResized = onAnyResize(() => true);
  watcher.observe(root, (entry) => {
    if (!isResized(entry)) return false;
    const { width, height } = entry.contentRect;
    events.hold(() => {
      events.emitter.emit('resize', { width, height });
      events.defer(() => events.notify(points.frame, 'onResize', width, height));
    });
    return true;
  });

  return {
    keep: () => tabTargets,
    connect: (blocksWheel) => [
      listen(root, 'click', (event) =>
        holdingEvents(() => {
          emitFor('item:click', event);
          handle('onClick', event);
        }),
      ),
      listen(root, 'dblclick', (event) =>
        holdingEvents(() => {
          emitFor('item:dblclick', event);
          if (!isForControl(engine, event)) emitFor('item:activate', event);
        }),
      ),
      listen(root, 'contextmenu', (event) => announceContextMenu(engine, cursor, event)),
      listen(viewport, 'scroll', () => {
        if (!points.scroll.horizontal && !points.scroll.scrollsAcross) keepOverhang();
      }),
      listen(root, 'keydown', onKeydown),
      listen(root, 'beforeinput', revealRowOf),
      listen(renderer.outer, 'focusin', onFocusIn),
      listen(renderer.outer, 'focusout', () => engine.frame.followUp()),
      // A wheel with Ctrl held zooms the page.
      ...(blocksWheel
        ? [listen(root, 'wheel', (event) => event.ctrlKey || event.preventDefault(), { passive: false })]
        : []),
    ],
  };
}
