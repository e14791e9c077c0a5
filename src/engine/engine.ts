import { cleanUp, type Cleanup } from '../common/listen.js';
import { clamp } from '../common/numbers.js';
import { Model } from '../data/model.js';
import { relocate } from '../data/relocate.js';
import { type DataChange, type Splice, spliceChange } from '../data/source.js';
import { createStructure, type DOMStructure } from '../render/dom.js';
import { RowRenderer } from '../render/renderer.js';
import { onAnyResize, Watcher } from '../render/watcher.js';
import { Gesture } from '../scroll/gesture.js';
import { ScrollMap } from '../scroll/scroll-map.js';
import { Announcer } from './announcer.js';
import type { BuilderConfig, ResolvedBuilderConfig } from './config.js';
import { type ErrorViewportSnapshot, EventQueue } from './events.js';
import { type Cause, Frame } from './frame.js';
import { Geometry } from './geometry.js';
import { Jumps } from './jumps.js';
import type { Parts } from './parts.js';
import { Place, type RowFacts } from './place.js';
import { Surface } from './surface.js';

/**
 * The stages of the pipeline, and the one way to change them: `update`. The stages outlive the
 * config and the features, which is how a list is reconfigured without losing the reader's place.
 */
export class Engine<T> implements RowFacts {
  readonly dom: DOMStructure;
  readonly events: EventQueue<T> = new EventQueue<T>(() => this.#snapshot());
  readonly model = new Model<T>((error) => this.events.report(error, 'item.key', 'key'));
  readonly geometry = new Geometry<T>(this.model, this.events.report);
  readonly place: Place<T> = new Place<T>(this.geometry, this);
  readonly map = new ScrollMap();
  readonly frame: Frame<T> = new Frame(this);
  readonly jumps: Jumps<T> = new Jumps(this);
  readonly announcer: Announcer<T> = new Announcer(this);
  readonly renderer: RowRenderer<T>;
  readonly surface: Surface;
  readonly watcher: Watcher;
  rawConfig!: BuilderConfig<T>;
  config!: ResolvedBuilderConfig;
  parts!: Parts<T>;
  gesture!: Gesture;
  /** False before the first configuration is complete, and after `destroy`. */
  isLive = false;
  isDestroyed = false;
  #phase: 'idle' | 'changing' | 'drawing' = 'idle';
  /** Changes asked for while drawing, by a template or by a listener on a row that is being removed. */
  readonly #waiting: (() => void)[] = [];
  /** The total that the stages last took in. */
  #count = 0;
  #isReplacing = false;
  readonly #retained = new Map<string, unknown>();
  readonly #connections: Cleanup[] = [];

  constructor(rowHost: HTMLElement | undefined) {
    const { report } = this.events;
    const dom = (this.dom = createStructure(!!rowHost));
    this.renderer = new RowRenderer(dom.items, rowHost ?? dom.items, this.model, report);
    this.surface = new Surface(dom, this.map, report);
    this.watcher = new Watcher(
      dom.root,
      () => this.update(undefined, 'resize'),
      () => {
        this.frame.isDisplaced = true;
        this.connect(true);
        if (this.#phase === 'idle') this.update();
      },
    );
    const isResized = onAnyResize((size) => this.frame.fits(size));
    this.watcher.observe(
      dom.viewport,
      (entry) => isResized(entry) || (!this.frame.isVisible && !!entry.contentRect.width),
    );
  }

  /** True pixels from the start. */
  get scrollPosition(): number {
    return clamp(this.place.position, 0, this.parts.scrollsItself ? Infinity : this.map.total);
  }

  /** State of a feature that is to outlast reconfiguration. */
  retain<State>(name: string, create: () => State): State {
    if (!this.#retained.has(name)) this.#retained.set(name, create());
    return this.#retained.get(name) as State;
  }

  /** Takes in the reader's scrolling, makes `change`, draws the result, and then sends the events. */
  update(change?: () => void, cause: Cause = 'call'): void {
    if (this.#phase === 'changing') return change?.();
    if (!this.isLive) return;
    if (this.#phase === 'drawing') return void this.#waiting.push(change ?? ((): void => undefined));
    try {
      this.events.hold(() => {
        this.#run(change, cause);
        for (const waiting of this.#waiting.splice(0)) this.#run(waiting, 'call');
        // A template that changes the list each time it runs gets one turn a frame.
        if (this.#waiting.length) this.frame.followUp();
      });
    } finally {
      this.#phase = 'idle';
      this.events.flush();
    }
  }

  /** Takes in scrolling whose event has not arrived yet, so that a getter is never behind the browser. */
  catchUp(): void {
    if (this.#phase === 'idle' && this.isLive && this.frame.isBehind()) this.update(undefined, 'scroll');
  }

  /** Runs the first configuration, or one after `destroy`. Its events wait for the caller to attach handlers. */
  start(configure: () => void): void {
    this.#phase = 'changing';
    this.isDestroyed = false;
    try {
      this.events.hold(() => {
        configure();
        this.#phase = 'idle';
        this.isLive = true;
        this.update();
      });
    } finally {
      this.#phase = 'idle';
      queueMicrotask(() => this.events.flush());
    }
  }

  /** Runs an edit of the source that is the given splice. */
  splice(splice: Splice, edit?: () => void): void {
    this.update(() => {
      edit?.();
      this.#follow(spliceChange(splice));
    });
  }

  /** Runs an edit after which any item may be anywhere. */
  replace(edit: () => void): void {
    // The outer replacement will find where everything went.
    if (this.#isReplacing) return edit();
    this.update(() => {
      const { model, geometry, renderer, parts } = this;
      const oldCount = this.#count;
      /** For each index that matters, its item, or nothing if it is not loaded. */
      const items = new Map<number, [T?]>();
      if (oldCount) {
        const measured = geometry.isMeasured ? geometry.sizes.indexes() : [];
        const tracked = [
          [...renderer.rows.keys()],
          this.place.tracked(),
          measured,
          ...parts.trackers.map((track) => track()),
        ];
        for (const index of tracked.flat()) {
          if (!(index >= 0 && index < oldCount)) continue;
          // A row remembers its item even if the caller has changed the array in place.
          const row = renderer.rows.get(index);
          const item = row?.isLoaded && row.painted ? row.painted.item : model.source.get(index);
          items.set(index, model.source.isLoaded(index) ? [item as T] : []);
        }
      }
      this.#isReplacing = true;
      try {
        edit();
      } finally {
        this.#isReplacing = false;
      }
      // Only now, since the edit may have changed what items are known by.
      const keys = new Map(
        [...items].map(([index, item]) => [index, item.length ? model.keyOf(item[0] as T) : undefined]),
      );
      this.#follow(relocate(keys, model.source, model.keyOf, model.source.total - oldCount));
    });
  }

  /** Listens in the window and under the ancestors that the list has now. */
  connect(hasMoved: boolean): void {
    const { target } = this.parts.scroller;
    cleanUp(this.#connections);
    if (hasMoved) this.watcher.start();
    // A gesture in progress must survive a mere change of config.
    if (hasMoved || this.gesture.target !== target) {
      (this.gesture as Gesture | undefined)?.destroy();
      const onScroll = (): void => this.update(undefined, 'scroll');
      this.gesture = new Gesture(target, this.dom.root, onScroll, onScroll);
    }
    this.#connections.push(...this.parts.connectors.map((connect) => connect()));
  }

  stop(): void {
    this.isLive = false;
    this.isDestroyed = true;
    this.#waiting.length = 0;
    cleanUp(this.#connections);
    (this.gesture as Gesture | undefined)?.destroy();
    this.watcher.stop();
    this.jumps.cancel();
    this.frame.stop();
    this.announcer.stop();
    this.renderer.clear();
    this.dom.root.remove();
  }

  #run(change: (() => void) | undefined, cause: Cause): void {
    const { frame } = this;
    if (!this.isLive) return;
    this.#phase = 'drawing';
    this.watcher.checkMoves();
    const hasScrolled = frame.read();
    if (change) {
      // The anchor can follow a change only from a frame that shows where the reader is.
      if (hasScrolled) frame.settle('scroll');
      this.#phase = 'changing';
      change();
      this.#phase = 'drawing';
      if (this.isLive && frame.isDisplaced) frame.read();
    }
    if (this.isLive) frame.settle(cause);
  }

  #follow(change: DataChange): void {
    this.model.forgetIndexes();
    this.geometry.follow(change);
    this.place.follow(change, this.#count);
    this.#count = this.model.source.total;
    this.events.call(this.parts.changeHandlers, change);
    // Removing a row runs the user's code, whose calls must wait until the change is complete.
    this.#phase = 'drawing';
    this.renderer.follow(change);
    this.#phase = 'changing';
  }

  ownSize(index: number): number | undefined {
    return this.renderer.rows.get(index)?.measured;
  }

  isFirm(index: number): boolean {
    const { geometry } = this;
    return this.model.source.isLoaded(index) && (!geometry.isMeasured || geometry.sizes.known(index) !== undefined);
  }

  #snapshot(): ErrorViewportSnapshot | undefined {
    if (this.isDestroyed) return undefined;
    const { announcer } = this;
    return {
      scrollPosition: this.scrollPosition,
      containerSize: this.frame.view.size,
      visibleRange: { ...announcer.visibleRange },
      renderRange: announcer.renderRange,
      totalItems: this.model.source.total,
      isCompressed: this.map.isCompressed,
    };
  }
}
