import { builtIn } from '../../builder/built-in.js';
import type { FeatureContext } from '../../builder/context.js';
import type { VListFeature } from '../../builder/feature.js';
import { check } from '../../common/errors.js';
import { listen } from '../../common/listen.js';
import { isForControl, rowOfEvent } from '../../core/input/event-target.js';
import { setAttribute } from '../../core/render/dom.js';
import { focusedIn } from '../../core/render/in-use.js';
import { keyboardFor } from './keys.js';
import { shownTextsOf } from './shown-text.js';
import { useOneTabStop } from './tab-stop.js';

/** Unless a later feature gives a `selectionHandler`, one item at a time is marked. */
function useMarker<T>({ model, retain, extend, update }: FeatureContext<T>): void {
  const marked = retain<{ key?: unknown }>('vlist:marked', () => ({}));
  extend('rows', { isSelected: (index) => marked.key !== undefined && model.keyAt(index) === marked.key });
  extend('input', { selectionHandler: { choose: (index) => update(() => (marked.key = model.keyAt(index))) } });
}

function setUpListbox<T>(context: FeatureContext<T>): void {
  const { points, dom, renderer, place, config, cursor, extend, update } = context;
  const { viewport } = dom;
  useMarker(context);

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
  extend('rows', {
    isFocused: (index) => cursor.isShown && index === cursor.index,
    // A screen reader needs the active row to exist for as long as the list has the focus.
    keep: () => (focusedIn(viewport) === viewport ? [cursor.index] : []),
    release: ({ element }) => element.contains(active ?? null) && pointAt(undefined),
  });
  // In sorted data that keeps changing, the row that the reader is on would drift away.
  extend('view', { steadyIndex: () => (points.view.sorter?.sorts.length ? cursor.index : -1) });
  extend('frame', {
    onFrame() {
      const row = renderer.getElement(cursor.index);
      pointAt(points.input.activeIn ? points.input.activeIn(row) : row);
    },
  });

  const onClick = (event: MouseEvent): void => {
    const row = rowOfEvent(context, event);
    if (!row?.isLoaded || event.defaultPrevented || isForControl(context, event)) return;
    update(() => {
      const from = cursor.index;
      cursor.moveTo(row.index, { isShown: !!points.input.focusOnClick, reveals: false });
      const { input } = points;
      if (!input.ignoresClick?.(row.element))
        input.selectionHandler?.choose(row.index, event.shiftKey ? 'extend' : 'pick', from);
    });
  };
  extend('input', {
    fallback: { onClick, onKeydown: keyboardFor(context) },
    texts: () => shownTextsOf(context) as ((item: unknown) => string)[],
  });

  const onFocus = (): void => {
    if (!viewport.matches(':focus-visible') || !context.geometry.count) return;
    // A dialog gives the focus before the list has had a frame in which it is shown.
    update();
    const chosen = points.input.selectionHandler?.startOnFocus?.() ?? -1;
    if (chosen >= 0) return cursor.moveTo(chosen);
    const { visible } = place;
    const start =
      visible.find((box) => points.rows.isSelected?.(box.index)) ??
      visible.find((box) => box.offset >= 0) ??
      visible[0];
    // Coming back to the list must not pull the reader away from where they have scrolled.
    const isInView = visible.some((box) => box.index === cursor.index);
    cursor.moveTo(isInView ? cursor.index : (start?.index ?? 0), { reveals: false });
  };
  context.destroyHandlers.push(
    listen(viewport, 'focus', onFocus),
    listen(viewport, 'blur', () => update(() => (cursor.isShown = false))),
    () => pointAt(undefined),
  );
}

function setUpCursorKeys<T>(context: FeatureContext<T>): void {
  const { cursor, geometry, methods } = context;
  context.extend('input', { isOneTabStop: true, onKeydown: useOneTabStop(context) });
  // A user's feature may have taken the name.
  if (methods.has('setCursor')) return;
  methods.set('setCursor', (index: number | null) => {
    check(index === null || Number.isInteger(index), 'the index of setCursor', index, 'a whole number, or null');
    cursor.moveTo(index === null ? -1 : Math.min(Math.max(index, 0), geometry.count - 1));
  });
}

/** Makes the list one Tab stop with a cursor, after the WAI-ARIA listbox pattern. */
export function withListbox<T>(): VListFeature<T> {
  return builtIn({
    name: 'the listbox',
    phase: 'defaults',
    // This part is set up last, so that other features get a key first.
    requires: [builtIn({ name: 'the keys into rows', phase: 'last', setup: setUpCursorKeys })],
    setup: setUpListbox,
  });
}
