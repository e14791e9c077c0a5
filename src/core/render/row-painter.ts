import { listError, type Report } from '../../common/errors.js';
import type { Model } from '../data/model.js';
import { setAttribute } from './dom.js';
import type { RowLook } from './extension.js';
import { fill } from './fill.js';
import { isSameState, paintContent } from './row-content.js';
import type { Row } from './row.js';

/** Writes a row's content, classes and attributes, each only when it changed. */
export class RowPainter<T> {
  readonly #model: Model<T>;
  readonly #report: Report;
  /** The drawn rows by id, to notice a repeated one without a pass over the items. */
  readonly #byId = new Map<unknown, Row<T>>();

  constructor(model: Model<T>, report: Report) {
    this.#model = model;
    this.#report = report;
  }

  paint(row: Row<T>, look: RowLook<T>): void {
    const { source } = this.#model;
    const { element, index, painted, written, isLoaded } = row;
    const item = source.get(index);
    const selected = look.isSelected?.(index) ?? false;
    const focused = look.isFocused?.(index) ?? false;
    const state = { selected, focused, ...look.stateOf?.(index) };
    const isChanged =
      !painted || !Object.is(painted.item, item) || painted.index !== index || !isSameState(painted.state, state);

    this.#paintClasses(row, look.prefix, {
      selected,
      focused,
      odd: !!look.item.striped && (look.isOdd?.(index) ?? index % 2 === 1),
      placeholder: !isLoaded,
    });
    // ARIA gives a row of a table no place in a set.
    const isInSet = look.rowRole !== 'row';
    const total = source.isOpenEnded ? -1 : source.total;
    if (written.total !== total && !look.statesPosition)
      setAttribute(element, 'aria-setsize', isInSet ? total : undefined);
    written.total = total;
    // An item with no id goes by its index as given, which an edit can change without moving its row.
    const id = isLoaded ? this.#model.idAt(index) : undefined;
    if (isChanged || written.id !== id) setAttribute(element, 'data-id', isLoaded ? String(id) : undefined);
    written.id = id;

    if (isChanged || row.isStale) {
      setAttribute(element, 'role', look.rowRole);
      setAttribute(element, 'data-index', index);
      if (!look.statesPosition) setAttribute(element, 'aria-posinset', isInSet ? index + 1 : undefined);
      setAttribute(element, 'aria-selected', look.isSelected && selected);
      if (isLoaded) this.#checkId(row, item as T);
      row.config = look.item;
      try {
        // A framework that stores the row renders again and sets our properties anew, which must not call it again.
        const isDue = isChanged || look.redraws || !look.item.renderRow || !isLoaded;
        if (isDue && paintContent(row, item, { ...state }, look.prefix)) row.measured = undefined;
      } catch (error) {
        // What is there may be the content of another item, or of an older version of this one.
        if (!look.item.renderRow) {
          row.content = '';
          fill(element);
        }
        this.#report(error, 'template');
      }
      const label = isLoaded || element.textContent ? undefined : (look.item.placeholderLabel ?? 'Loading…');
      setAttribute(element, 'aria-label', label);
      row.painted = { item, index, state, template: look.item.template };
      row.isStale = false;
    }
    for (const extension of look.all) extension.decorate?.(row);
  }

  forget(row: Row<T>): void {
    if (this.#byId.get(row.key) === row) this.#byId.delete(row.key);
  }

  /** Classes that others put on a row stay until its item leaves. */
  #paintClasses({ element, written }: Row<T>, prefix: string, modifiers: Record<string, boolean>): void {
    let className = `${prefix}-item`;
    for (const name in modifiers) if (modifiers[name]) className += ` ${prefix}-item--${name}`;
    if (className === written.className) return;
    if (written.className) {
      element.classList.remove(...written.className.split(' '));
      element.classList.add(...className.split(' '));
    } else {
      element.className = className;
    }
    written.className = className;
  }

  #checkId(row: Row<T>, item: T): void {
    this.forget(row);
    row.key = this.#model.keyOf(item);
    const id = this.#model.ownId(item);
    if (id === undefined) return;
    const twin = this.#byId.get(id);
    if (twin && this.#model.keyAt(twin.index) === id) {
      const message = `the id ${String(id)} is repeated, at the indexes ${twin.index} and ${row.index}. Give each item its own.`;
      this.#report(listError(message), 'items', `id ${String(id)}`);
    } else {
      this.#byId.set(id, row);
    }
  }
}
