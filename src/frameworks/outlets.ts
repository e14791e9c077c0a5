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
  container?: HTMLElement | undefined;
  close(): void;
}

/** A row's state is a new object each time, and is compared by its fields. */
function comparable(drawer: Drawer, values: unknown[]): unknown[] {
  return drawer === 'children' ? [values[0], values[1], ...Object.values(values[2] as object)] : values;
}

function isSame(entry: Entry, drawer: Drawer, values: unknown[]): boolean {
  const old = comparable(entry.drawer, entry.values);
  return (
    entry.drawer === drawer && comparable(drawer, values).every((value, position) => Object.is(value, old[position]))
  );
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
  readonly #onChange: () => void;
  #count = 0;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  /** Returns the function that closes the outlet. */
  open(target: HTMLElement, drawer: Drawer, values: unknown[]): () => void {
    const old = this.#entries.get(target);
    if (old && isSame(old, drawer, values)) return old.close;
    if (!old) target.replaceChildren();
    const key = this.#count++;
    // The list may call this after the element has been given another outlet.
    const close = (): unknown => this.#entries.get(target)?.key === key && this.close(target);
    const entry = { key, close, ...old, drawer, values };
    this.#entries.set(target, entry);
    this.changed.set(target, drawer);
    this.#onChange();
    return entry.close;
  }

  readonly close = (target: HTMLElement): void => {
    const container = this.#entries.get(target)?.container;
    if (container) this.#leaving.push(container);
    container?.remove();
    if (this.#entries.delete(target)) this.#onChange();
  };

  /** A template, as the element takes one for a cell or a header, that leaves the drawing to the framework. */
  templateOf(drawer: Drawer): (...values: unknown[]) => Renderable {
    return (...values) => ({ renderInto: (target) => this.open(target, drawer, values) });
  }

  /** To be called as the framework renders: the list takes a row with a container in it for one that is filled. */
  take(props: Props, isConnected: boolean): Outlet[] {
    const outlets: Outlet[] = [];
    for (const [target, entry] of this.#entries) {
      // A table drops the cells of its header without a word.
      if (isConnected && !target.isConnected) {
        this.close(target);
        continue;
      }
      const container = (entry.container ??= target.appendChild(this.#spare.pop() ?? createContainer()));
      const { key, drawer, values } = entry;
      const draw = typeof drawer === 'string' ? (props[drawer] as Draw | undefined) : drawer;
      if (draw) outlets.push({ key, container, draw, values });
    }
    // These are empty once this render is done.
    this.#spare.push(...this.#leaving.splice(0));
    return outlets;
  }
}
