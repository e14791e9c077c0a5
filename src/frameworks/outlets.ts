import { isSameList } from '../common/memo.js';
import type { Renderable } from '../core/render/item-config.js';
import type { DRAWER_NAMES, Props } from './names.js';

export type Draw = (...values: unknown[]) => unknown;

/** A function, or the name of the prop that holds the current one. */
export type Drawer = Draw | (typeof DRAWER_NAMES)[number];

/** A row, a cell, a header or a detail for the framework to fill. */
export interface Outlet {
  /** No other content ever has it, so state never passes to another item. */
  key: number;
  /** Has no box of its own. */
  container: HTMLElement;
  draw: Draw;
  /** The same array for as long as the values stay the same. */
  values: unknown[];
}

interface Entry {
  key: number;
  drawer: Drawer;
  values: unknown[];
  /** What the content is about, by which it is known again after the list has been away. */
  subject: unknown[];
  container?: HTMLElement | undefined;
  close(): void;
}

/** The state of a row or a cell is a new object each time, and is compared by its fields. */
function comparable(drawer: Drawer, values: unknown[]): unknown[] {
  const stateAt = drawer === 'children' ? 2 : 3;
  return values.flatMap((value, position) => (position === stateAt ? Object.values(value as object) : [value]));
}

function isSame(entry: Entry, drawer: Drawer, values: unknown[]): boolean {
  const old = comparable(entry.drawer, entry.values);
  return (
    entry.drawer === drawer && comparable(drawer, values).every((value, position) => Object.is(value, old[position]))
  );
}

/** A row or a detail goes by its item's id, a cell by its item and column, and a header by its group or column. */
function subjectOf(target: HTMLElement, drawer: Drawer, [first, second]: unknown[]): unknown[] {
  return typeof drawer === 'string' ? [drawer, target.dataset.id ?? first] : [drawer, first, second];
}

function createContainer(): HTMLElement {
  const container = document.createElement('div');
  container.style.display = 'contents';
  return container;
}

/** Keeps what the list has asked to have drawn, by the element that it is to be drawn in. */
export class Outlets {
  /** The elements that were given new values, until the owner empties this. */
  readonly changed = new Map<HTMLElement, Drawer>();
  readonly #entries = new Map<HTMLElement, Entry>();
  /** Containers are used again, since React adds over a hundred listeners to each new one. */
  readonly #spare: HTMLElement[] = [];
  readonly #leaving: HTMLElement[] = [];
  /**
   * A list that is out of the document gives up its rows, though its component may live on, as in Vue's `KeepAlive`.
   * Their content waits here, with its state, for the rows that are drawn when the list is back.
   */
  readonly #parked = new Set<Entry>();
  readonly #isConnected: () => boolean;
  readonly #onChange: () => void;
  #count = 0;

  constructor(isConnected: () => boolean, onChange: () => void) {
    this.#isConnected = isConnected;
    this.#onChange = onChange;
  }

  /** Returns the function that closes the outlet. */
  open(target: HTMLElement, drawer: Drawer, values: unknown[]): () => void {
    const old = this.#entries.get(target);
    if (old && isSame(old, drawer, values)) return old.close;
    const subject = subjectOf(target, drawer, values);
    const parked = old ? undefined : this.#unpark(subject);
    if (!old) target.replaceChildren(...(parked?.container ? [parked.container] : []));
    const key = parked?.key ?? this.#count++;
    // The list may call this after the element has been given another outlet.
    const close = (): unknown => this.#entries.get(target)?.key === key && this.close(target);
    const entry = { key, close, container: parked?.container, ...old, drawer, values, subject };
    this.#entries.set(target, entry);
    this.changed.set(target, drawer);
    this.#onChange();
    return entry.close;
  }

  readonly close = (target: HTMLElement): void => {
    const entry = this.#entries.get(target);
    if (entry?.container) {
      entry.container.remove();
      if (this.#isConnected()) this.#leaving.push(entry.container);
      else this.#parked.add(entry);
    }
    if (this.#entries.delete(target)) this.#onChange();
  };

  /** A template, as the element takes one for a cell or a header, that leaves the drawing to the framework. */
  templateOf(drawer: Drawer): (...values: unknown[]) => Renderable {
    return (...values) => ({ renderInto: (target) => this.open(target, drawer, values) });
  }

  /** To be called as the framework renders: the list takes a row with a container in it for one that is filled. */
  take(props: Props): Outlet[] {
    const isConnected = this.#isConnected();
    const outlets: Outlet[] = [];
    const add = ({ key, drawer, values }: Entry, container: HTMLElement): void => {
      const draw = typeof drawer === 'string' ? (props[drawer] as Draw | undefined) : drawer;
      if (draw) outlets.push({ key, container, draw, values });
    };
    if (isConnected && this.#entries.size) this.dropParked();
    for (const entry of this.#parked) add(entry, entry.container as HTMLElement);
    for (const [target, entry] of this.#entries) {
      // A table drops the cells of its header without a word.
      if (isConnected && !target.isConnected) {
        this.close(target);
        continue;
      }
      add(entry, (entry.container ??= target.appendChild(this.#spare.pop() ?? createContainer())));
    }
    // These are empty once this render is done.
    this.#spare.push(...this.#leaving.splice(0));
    return outlets;
  }

  /** Content that waits may read the items by its index, so it must not outlast them. Returns whether any did wait. */
  dropParked(): boolean {
    const hadAny = this.#parked.size > 0;
    this.#parked.clear();
    return hadAny;
  }

  #unpark(subject: unknown[]): Entry | undefined {
    const entry = [...this.#parked].find((each) => isSameList(each.subject, subject));
    if (entry) this.#parked.delete(entry);
    return entry;
  }
}
