import { createDiv } from './dom.js';
import { fill } from './fill.js';

const POOL_LIMIT = 100;

/** Row elements that wait to be used again. */
export class ElementPool {
  readonly #elements: HTMLElement[] = [];
  #created = 0;
  #reused = 0;

  acquire(): HTMLElement {
    const element = this.#elements.pop();
    if (element) this.#reused++;
    else this.#created++;
    return element ?? createDiv('');
  }

  /** Takes an element out of the DOM and, unless `keepContent` is set, empties it. */
  release(element: HTMLElement, keepContent = false): void {
    element.remove();
    const hasRoom = this.#elements.length < POOL_LIMIT;
    if (!keepContent || !hasRoom) fill(element);
    if (hasRoom) this.#elements.push(element);
  }

  clear(): void {
    for (const element of this.#elements.splice(0)) fill(element);
  }

  stats(): { poolSize: number; created: number; reused: number } {
    return { poolSize: this.#elements.length, created: this.#created, reused: this.#reused };
  }
}
