import type { FeatureContext } from '../../builder/context.js';
import { type Cleanup, cleanUp, listen, windowOf } from '../../common/listen.js';
import { LONG_PRESS, SLACK } from '../../core/input/drag.js';
import { isForEditor } from '../../core/input/event-target.js';
import { createLiveRegion } from '../../core/render/dom.js';
import { ColumnDrag, reachOf } from './column-drag.js';
import { stepOfKey } from './resize-handle.js';
import type { Table } from './table.js';

/**
 * Clicks, long presses, drags and keys on the header. A mouse drags at once. A finger scrolls the table, and drags only
 * after a long press. It outlasts reconfiguration, and so does a drag.
 */
export class HeaderInput<T> {
  readonly #status = createLiveRegion();
  /** What ends the press that is going on. */
  readonly #cleanups: Cleanup[] = [];
  #pressedKey: string | undefined;
  #isLong = false;
  /** Set by a drag or a long press, whose end the browser may also report as a click. */
  #ignoresClick = false;
  readonly #table: Table<T>;
  readonly #context: FeatureContext<T>;

  constructor(table: Table<T>, context: FeatureContext<T>) {
    this.#table = table;
    this.#context = context;
    const { element } = table.header;
    table.drawn.keepers.add(() => [this.#pressedKey]);
    listen(element, 'pointerdown', this.#onPointerDown);
    listen(element, 'pointerover', (event) => {
      const column = table.columnOf(this.#keyOf(event) as string);
      if (column?.sortable) table.sorter?.foresee?.(column.key);
    });
    listen(element, 'click', (event) => {
      const key = this.#keyOf(event);
      if (key !== undefined && !(this.#ignoresClick && event.detail)) table.activate(key, event);
    });
    listen(element, 'keydown', (event) => {
      if (!isForEditor(context, event) && this.moveByKey(table.cellOfEvent(event)?.dataset.key, event))
        event.preventDefault();
    });
    // The browser decides as a touch starts whether it can be kept from scrolling, so this listener is always there.
    listen(element, 'touchmove', (event) => this.#isLong && event.cancelable && event.preventDefault(), {
      passive: false,
    });
  }

  /** Moves a column for Alt with Left or Right, and returns whether it took the key. */
  moveByKey(key: string | undefined, event: KeyboardEvent): boolean {
    const table = this.#table;
    const { dom, update } = this.#context;
    const track = table.layout.trackOf(key);
    const step = event.altKey ? stepOfKey(event, dom.viewport) : 0;
    if (!step || !track || !table.canMove(track.column)) return false;
    const { column } = track;
    const [first, last] = reachOf(table.layout, track);
    if (track.index + step < first || track.index + step > last) return true;
    update(() => {
      table.move(column.key, table.indexOf(column.key) + step);
      table.reveal(column.key);
    });
    this.#status.textContent = `${column.label ?? column.key}, ${table.indexOf(column.key) + 1} / ${table.ownTracks.length}`;
    return true;
  }

  /** A live region has to be there before its text changes. */
  connect(): Cleanup {
    if (this.#table.config.movableColumns) this.#context.dom.root.append(this.#status);
    return () => this.#status.remove();
  }

  readonly stop = (): void => {
    cleanUp(this.#cleanups);
    this.#pressedKey = undefined;
    this.#isLong = false;
  };

  /** Unset for an event on a resize handle. */
  #keyOf(event: Event): string | undefined {
    const cell = this.#table.cellOfEvent(event);
    return event.composedPath()[0] === cell?.children[1] ? undefined : cell?.dataset.key;
  }

  readonly #onPointerDown = (down: PointerEvent): void => {
    const table = this.#table;
    const { element } = table.header;
    const key = this.#keyOf(down);
    const column = table.columnOf(key as string);
    this.stop();
    this.#ignoresClick = false;
    if (!column || down.button || isForEditor(this.#context, down)) return;
    if (!column.sortable && !table.canMove(column)) return;
    const page = windowOf(element);
    const isTouch = down.pointerType === 'touch';
    const pressedClass = `${table.prefix}-table-header-cell--pressed`;
    const cell = table.header.cellOf(key);
    let drag: ColumnDrag<T> | undefined;
    const timer = page.setTimeout(() => {
      this.#isLong = this.#ignoresClick = true;
      cell?.classList.add(pressedClass);
    }, LONG_PRESS);

    const onMove = ({ pointerId, clientX, clientY }: PointerEvent): void => {
      if (pointerId !== down.pointerId) return;
      if (!drag && Math.hypot(clientX - down.clientX, clientY - down.clientY) <= SLACK) return;
      if (!table.canMove(column) || (isTouch && !this.#isLong)) return this.stop();
      if (!drag && down.isTrusted) element.setPointerCapture(pointerId);
      page.clearTimeout(timer);
      this.#ignoresClick = true;
      drag ??= new ColumnDrag(table, this.#context, column.key, down.clientX);
      drag.moveTo(clientX);
    };
    const onUp = ({ pointerId }: PointerEvent): void => {
      if (pointerId !== down.pointerId) return;
      const isLong = this.#isLong;
      this.stop();
      if (drag) drag.drop();
      else if (isLong && column.sortable) table.cycleSort(column.key, true);
    };
    const onKeydown = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape' || !drag) return;
      event.preventDefault();
      this.stop();
    };
    this.#pressedKey = key;
    this.#cleanups.push(
      listen(page, 'pointermove', onMove, { capture: true }),
      listen(page, 'pointerup', onUp, { capture: true }),
      listen(page, 'pointercancel', this.stop, { capture: true }),
      listen(page, 'keydown', onKeydown, { capture: true }),
      listen(element, 'contextmenu', (event) => (isTouch ? event.preventDefault() : this.stop())),
      // A picture or a link in a header would start a drag of the browser's own.
      listen(element, 'dragstart', (event) => table.canMove(column) && event.preventDefault()),
      () => {
        page.clearTimeout(timer);
        cell?.classList.remove(pressedClass);
        drag?.stop();
      },
    );
  };
}
