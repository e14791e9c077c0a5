import { listen } from '../common/listen.js';
import { setAttribute } from '../render/dom.js';
import { cursorOf } from './cursor.js';
import type { Engine } from './engine.js';
import { isForControl, rowOfEvent } from './input.js';
import { keyboardFor } from './keyboard.js';
import type { Chooser } from './parts.js';

/** Without `withSelection`, one item at a time is marked. */
function createMarker<T>(engine: Engine<T>): Chooser {
  const { model } = engine;
  const marked = engine.retain<{ key?: unknown }>('marked', () => ({}));
  return {
    isSelected: (index) => marked.key !== undefined && model.keyAt(index) === marked.key,
    choose: (index) => engine.update(() => (marked.key = model.keyAt(index))),
  };
}

/** Makes the list one Tab stop with a cursor, after the WAI-ARIA listbox pattern. */
export function setUpListbox<T>(engine: Engine<T>): void {
  const { parts, dom, renderer, place, config } = engine;
  const { viewport } = dom;
  const cursor = cursorOf(engine);
  if (parts.chooser === undefined) parts.chooser = createMarker(engine);
  const { chooser } = parts;
  if (chooser) parts.isSelected = chooser.isSelected;
  parts.isFocused ??= (index) => cursor.isShown && index === cursor.index;
  parts.trackers.push(() => [cursor.index]);
  parts.changeHandlers.push((change) => cursor.follow(change));
  setAttribute(viewport, 'aria-multiselectable', chooser?.isMultiple || undefined);

  // A screen reader needs the active row to exist for as long as the list has the focus.
  const hasFocus = (): boolean => (viewport.getRootNode() as Document).activeElement === viewport;
  parts.keepers.push(() => (hasFocus() ? [cursor.index] : []));

  let active: HTMLElement | undefined;
  const pointAt = (element: HTMLElement | undefined): void => {
    if (element === active) return;
    if (active?.id.startsWith(config.ariaIdPrefix)) active.removeAttribute('id');
    active = element;
    // An id does not cross a shadow boundary; a reference to the element does.
    if (element && element.getRootNode() !== viewport.getRootNode()) viewport.ariaActiveDescendantElement = element;
    else
      setAttribute(
        viewport,
        'aria-activedescendant',
        element && (element.id ||= `${config.ariaIdPrefix}-item-${cursor.index}`),
      );
  };
  parts.releasers.push(({ element }) => element.contains(active ?? null) && pointAt(undefined));
  parts.frameHandlers.push(() => {
    const row = renderer.getElement(cursor.index);
    pointAt(parts.activeIn ? parts.activeIn(row) : row);
  });

  parts.keydownHandlers.push(keyboardFor(engine, cursor));
  parts.clickHandlers.push((event) => {
    const row = rowOfEvent(engine, event);
    if (!row?.isLoaded || event.defaultPrevented || isForControl(engine, event)) return;
    engine.update(() => {
      const from = cursor.index;
      cursor.moveTo(row.index, { isShown: parts.focusOnClick, reveals: false });
      chooser?.choose(row.index, event.shiftKey ? 'extend' : 'pick', from);
    });
  });

  const onFocus = (): void => {
    if (!viewport.matches(':focus-visible') || !engine.geometry.count) return;
    // A dialog gives the focus before the list has had a frame in which it is shown.
    engine.update();
    const { visible } = place;
    const start =
      visible.find((box) => chooser?.isSelected(box.index)) ?? visible.find((box) => box.offset >= 0) ?? visible[0];
    // Coming back to the list must not pull the reader away from where they have scrolled.
    const isInView = visible.some((box) => box.index === cursor.index);
    cursor.moveTo(isInView ? cursor.index : (start?.index ?? 0), { reveals: false });
  };
  parts.destroyHandlers.push(
    listen(viewport, 'focus', onFocus),
    listen(viewport, 'blur', () => engine.update(() => (cursor.isShown = false))),
    listen(viewport, 'mousedown', (event) => {
      // Shift and a click would otherwise select the text of all rows in the range.
      if (!event.shiftKey || !chooser?.isMultiple || isForControl(engine, event)) return;
      event.preventDefault();
      viewport.focus({ preventScroll: true });
    }),
    () => {
      pointAt(undefined);
      viewport.removeAttribute('aria-multiselectable');
    },
  );
}
