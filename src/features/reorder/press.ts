import type { FeatureContext } from '../../builder/context.js';
import { type Cleanup, cleanUp, listen, windowOf } from '../../common/listen.js';
import { LONG_PRESS, SLACK } from '../../core/input/drag.js';
import { isForEditor, rowOfEvent } from '../../core/input/event-target.js';
import type { DrawnRow } from '../../core/render/extension.js';
import { isOnHandle, usesHandles } from './handles.js';
import { PointerDrag } from './pointer-drag.js';
import type { Pointer } from './sight.js';
import type { Zone } from './zone.js';

/** A finger that rests strays further than a mouse does. */
const FINGER_SLACK = 10;
const CAPTURE = { capture: true };

const pointerOf = ({ clientX, clientY }: PointerEvent): Pointer => ({ x: clientX, y: clientY });

function swallow(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}

/** The presses that a list has taken, which a list around it then leaves alone. */
const taken = new WeakSet<Event>();

/**
 * A pointer that is down on a row, until it is up again. A mouse drags as soon as it moves, and so does a finger on a
 * handle. Elsewhere a finger scrolls, unless it has rested first.
 */
class Press<T> {
  #pointerDrag: PointerDrag<T> | undefined;
  readonly #cleanups: Cleanup[];
  readonly #zone: Zone<T>;
  readonly #row: DrawnRow;
  readonly #down: PointerEvent;
  readonly #mustRest: boolean;
  readonly #timer: number | undefined;

  constructor(zone: Zone<T>, row: DrawnRow, down: PointerEvent, isByHandle: boolean) {
    const page = windowOf(row.element);
    const isMouse = !/touch|pen/.test(down.pointerType);
    const pressedClass = `${zone.context.config.classPrefix}-item--pressed`;
    this.#zone = zone;
    this.#row = row;
    this.#down = down;
    this.#mustRest = !isMouse && !isByHandle;
    if (this.#mustRest) this.#timer = page.setTimeout(() => this.#begin(), LONG_PRESS);
    if (!isMouse) row.element.classList.add(pressedClass);
    const own = (listener: (event: PointerEvent) => void) => (event: PointerEvent) =>
      event.pointerId === down.pointerId && listener(event);
    this.#cleanups = [
      listen(page, 'pointermove', own(this.#onMove), CAPTURE),
      listen(page, 'pointerup', own(this.#onUp), CAPTURE),
      listen(page, 'pointercancel', own(this.stop), CAPTURE),
      // A second finger is for zooming.
      listen(page, 'pointerdown', () => this.#pointerDrag ?? this.stop(), CAPTURE),
      listen(page, 'blur', (event) => event.target === page && this.stop()),
      listen(page, 'keydown', this.#onKeydown, CAPTURE),
      listen(page, 'contextmenu', (event) => (isMouse ? this.stop() : swallow(event)), CAPTURE),
      // The browser would select text, or drag a picture or a link.
      listen(page, 'selectstart', (event) => event.preventDefault(), CAPTURE),
      listen(row.element, 'selectstart', (event) => event.preventDefault()),
      listen(row.element, 'dragstart', (event) => event.preventDefault()),
      // The touched node gets these even after it has left the DOM.
      listen(down.composedPath()[0] as EventTarget, 'touchmove', this.#onTouchMove, { passive: false }),
      () => page.clearTimeout(this.#timer),
      () => row.element.classList.remove(pressedClass),
    ];
  }

  get isDragging(): boolean {
    return !!this.#pointerDrag && !this.#pointerDrag.drag.isOver;
  }

  readonly stop = (): void => {
    cleanUp(this.#cleanups);
    this.#pointerDrag?.drag.cancel();
    this.#pointerDrag = undefined;
  };

  #begin(): void {
    const zone = this.#zone;
    const row = this.#row;
    const { dom, renderer } = zone.context;
    if (!zone.isOn || zone.visitors.size || renderer.rows.get(row.index) !== row) return this.stop();
    const { pointerId, isTrusted } = this.#down;
    this.#pointerDrag = new PointerDrag(zone, row, pointerOf(this.#down));
    // Only a real pointer can be captured.
    if (isTrusted) dom.root.setPointerCapture(pointerId);
    this.#pointerDrag.drag.start();
  }

  readonly #onMove = (event: PointerEvent): void => {
    // It was let go where the page could not hear that.
    if (event.isTrusted && event.pointerType === 'mouse' && !event.buttons) return this.stop();
    if (!this.#pointerDrag) {
      const distance = Math.hypot(event.clientX - this.#down.clientX, event.clientY - this.#down.clientY);
      if (distance <= (this.#mustRest ? FINGER_SLACK : SLACK)) return;
      if (this.#mustRest) return this.stop();
      this.#begin();
    }
    this.#pointerDrag?.moveTo(pointerOf(event));
  };

  readonly #onUp = (event: PointerEvent): void => {
    const pointerDrag = this.#pointerDrag;
    cleanUp(this.#cleanups);
    this.#pointerDrag = undefined;
    if (!pointerDrag) return;
    // The browser may report the end of a drag as a click too, which comes before any other task.
    const page = windowOf(this.#zone.element);
    const cleanups = [
      listen(page, 'click', swallow, CAPTURE),
      listen(page, 'touchend', (end) => end.cancelable && end.preventDefault(), { capture: true, passive: false }),
    ];
    page.setTimeout(() => cleanUp(cleanups));
    if (pointerDrag.drag.isOver) return;
    pointerDrag.moveTo(pointerOf(event));
    pointerDrag.drop();
  };

  readonly #onKeydown = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || !this.isDragging) return;
    swallow(event);
    this.#pointerDrag?.drag.cancel();
  };

  readonly #onTouchMove = (event: TouchEvent): void => {
    if (event.cancelable && (this.#pointerDrag ?? !this.#mustRest)) event.preventDefault();
  };
}

export function usePresses<T>(context: FeatureContext<T>, zone: Zone<T>): void {
  const { dom, frame, retain, destroyHandlers } = context;
  const kept = retain<{ press?: Press<T> | undefined }>('vlist:reorder press', () => ({}));
  const onPointerDown = (down: PointerEvent): void => {
    if (
      down.button ||
      (down.isTrusted && !down.isPrimary) ||
      down.defaultPrevented ||
      taken.has(down) ||
      kept.press?.isDragging
    )
      return;
    const row = zone.isOn ? rowOfEvent(context, down) : undefined;
    if (!row?.isLoaded || isForEditor(context, down)) return;
    const isByHandle = isOnHandle(zone, row.element, down);
    if (!isByHandle && (zone.config.handle ?? usesHandles(zone))) return;
    // A finger that stops a fling means only that.
    if (down.pointerType === 'touch' && frame.speed.velocity) return;
    taken.add(down);
    kept.press?.stop();
    kept.press = new Press(zone, row, down, isByHandle);
  };
  destroyHandlers.push(
    listen(dom.viewport, 'pointerdown', onPointerDown),
    // A browser lets a touch's moves be cancelled only if such a listener was there before it began.
    listen(dom.viewport, 'touchmove', () => undefined, { passive: false }),
    () => {
      if (context.uses('withReorder')) return;
      kept.press?.stop();
      kept.press = undefined;
    },
  );
}
