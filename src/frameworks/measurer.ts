import type { FeatureContext } from '../builder/context.js';
import type { VListFeature } from '../builder/feature.js';
import type { Engine } from '../core/engine/engine.js';
import type { Drawer } from './outlets.js';

/** Rounds of filling and measuring in one frame, so that rows of no size cannot hold up the page. */
const ROUND_LIMIT = 16;

/**
 * A framework fills a row just after the list has measured it. This feature has the list measure again at once, since
 * its size observer gives only one round before the paint, and none in the frame after that.
 */
export class Measurer implements VListFeature {
  readonly name = 'VirtualList';
  #context: FeatureContext | undefined;
  #rounds = 0;

  reads(): unknown[] {
    return [];
  }

  setup(context: FeatureContext): void {
    this.#context = context;
  }

  destroy(): void {
    this.#context = undefined;
  }

  measure(filled: [target: HTMLElement, drawer: Drawer][]): void {
    const context = this.#context;
    if (!context || !filled.length || this.#rounds >= ROUND_LIMIT) return;
    if (!this.#rounds++) requestAnimationFrame(() => (this.#rounds = 0));
    const elements = new Set(filled.flatMap(([target]) => [target, target.parentNode]));
    for (const slot of context.renderer.slots) if (elements.has(slot.element)) slot.measured = undefined;
    // A header's role depends on what it holds.
    if (filled.some(([, drawer]) => drawer === 'groupHeader')) context.points.rows.headers?.invalidate();
    // As a resize, it stops no scroll and raises no loop error in the page's observers.
    (context.update as Engine<unknown>['update'])(undefined, 'resize');
  }
}
