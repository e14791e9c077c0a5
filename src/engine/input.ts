import { listen } from '../common/listen.js';
import type { Row } from '../render/row.js';
import type { Engine } from './engine.js';
import { END, isVisible, START } from './place.js';

const EDITORS =
  'input,select,textarea,video,audio,[contenteditable]:not([contenteditable=false]),[role=slider],[role=textbox]';
const CONTROLS = `${EDITORS},a[href],button,label,summary,[role=button],[role=link],[role=checkbox],[role=switch]`;

/** The elements that an event passed through inside the viewport, from the inside out. */
function innerPath<T>({ dom }: Engine<T>, event: Event): Element[] {
  const path = event.composedPath();
  return path.slice(0, Math.max(0, path.indexOf(dom.viewport))).filter((node): node is Element => 'matches' in node);
}

export function rowOfEvent<T>(engine: Engine<T>, event: Event): Row<T> | undefined {
  const path = innerPath(engine, event);
  return [...engine.renderer.rows.values()].find((row) => path.includes(row.element));
}

/** Whether an event is meant for a link, a button, a field or another list inside a row. */
export function isForControl<T>(engine: Engine<T>, event: Event): boolean {
  return innerPath(engine, event).some((element) => element.matches(`${CONTROLS},[role=listbox],[role=grid]`));
}

/** What every list does with pointer, key and focus events, interactive or not. */
export function listenForInput<T>(engine: Engine<T>): void {
  const { dom, parts, events, model, renderer, place, jumps, watcher } = engine;
  const { root } = dom;
  const emitFor = (name: 'item:click' | 'item:dblclick' | 'item:activate', event: MouseEvent): void => {
    const row = rowOfEvent(engine, event);
    if (row) row.isTouched = true;
    if (row?.isLoaded) events.emitter.emit(name, { item: model.source.get(row.index) as T, index: row.index, event });
  };
  /** Runs before any handler, which might move the row that the event is about. */
  const whole = (work: () => void): void => {
    events.hold(work);
    events.flush();
  };

  /** A row that is kept far from the view lies only roughly where it belongs, so the browser cannot scroll to it. */
  const revealRowOf = (event: Event): Row<T> | undefined => {
    const row = rowOfEvent(engine, event);
    if (row && !isVisible(row.box, place.position, engine.frame.view.size)) jumps.toIndex(row.index, 'nearest');
    return row;
  };
  let tabTargets: number[] = [];
  parts.keepers.push(() => tabTargets);

  const onKeydown = (event: KeyboardEvent): void => {
    events.call(parts.keydownHandlers, event);
    if (event.defaultPrevented) return;
    const { key } = event;
    // WebKitGTK has no name for Tab with Shift held.
    if (key === 'Tab' || event.code === 'Tab') {
      // The next row must exist before the browser looks for it, even with no overscan.
      const row = revealRowOf(event);
      if (row) engine.update(() => (tabTargets = [row.index + (event.shiftKey ? -1 : 1)]));
    } else if ((key === 'Home' || key === 'End') && parts.scrollsItself && !event.shiftKey) {
      if (innerPath(engine, event).some((element) => element.matches(EDITORS))) return;
      // The browser would animate toward an end that moves as rows are measured.
      event.preventDefault();
      jumps.to({ index: key === 'Home' ? START : END, offset: 0 });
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

  let size: string | undefined;
  watcher.observe(root, ({ contentRect: { width, height } }) => {
    const isFirst = size === undefined;
    if (size === (size = `${width} ${height}`) || isFirst) return false;
    events.hold(() => {
      events.emitter.emit('resize', { width, height });
      events.defer(() => events.call(parts.resizeHandlers, width, height));
    });
    return true;
  });

  parts.destroyHandlers.push(
    listen(root, 'click', (event) =>
      whole(() => {
        emitFor('item:click', event);
        events.call(parts.clickHandlers, event);
      }),
    ),
    listen(root, 'dblclick', (event) =>
      whole(() => {
        emitFor('item:dblclick', event);
        if (!isForControl(engine, event)) emitFor('item:activate', event);
      }),
    ),
    listen(root, 'keydown', onKeydown),
    listen(root, 'beforeinput', revealRowOf),
    listen(renderer.host, 'focusin', onFocusIn),
    listen(renderer.host, 'focusout', () => engine.frame.followUp()),
  );
  if (engine.rawConfig.scroll?.wheel === false) {
    // A wheel with Ctrl held zooms the page.
    parts.destroyHandlers.push(
      listen(root, 'wheel', (event) => event.ctrlKey || event.preventDefault(), { passive: false }),
    );
  }
}
