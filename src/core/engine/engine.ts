import type { Warn } from '../../common/errors.js';
import { type Cleanup, cleanUp } from '../../common/listen.js';
import { clamp } from '../../common/numbers.js';
import { Model } from '../data/model.js';
import { relocate } from '../data/relocate.js';
import { type DataChange, spliceChange } from '../data/source.js';
import type { EditType } from '../data/view.js';
import { Geometry } from '../layout/geometry.js';
import { rangeOf } from '../layout/layout.js';
import { createStructure, type DOMStructure } from '../render/dom.js';
import { RowRenderer } from '../render/renderer.js';
import { Surface } from '../render/surface.js';
import { onAnyResize, Watcher } from '../render/watcher.js';
import { Gesture } from '../scroll/gesture.js';
import { Place } from '../scroll/place.js';
import { ScrollMap } from '../scroll/scroll-map.js';
import { Announcer } from './announcer.js';
import { watchEditBursts } from './edit-bursts.js';
import { EventQueue } from './event-queue.js';
import type { ErrorViewportSnapshot } from './events.js';
import { Frame } from './frame.js';
import { Jumps } from './jumps.js';
import type { Plans } from './points.js';
import type { Cause, Stages } from './stages.js';

/**
 * The stages of the pipeline, and the one way to change them: `update`. The stages outlive the
 * config and the features, which is how a list is reconfigured without losing the reader's place.
 */
export class Engine<T> implements Stages<T> {
  readonly dom: DOMStructure;
  readonly events: EventQueue<T>;
  /** Features hold on to this object, so each configuration replaces its fields and never the object itself. */
  readonly points = {} as Plans<T>;
  readonly model = new Model<T>((error) => this.events.report(error, 'item.key', 'key'));
  readonly geometry = new Geometry<T>(this.model, (...fault) => this.events.report(...fault));
  readonly place = new Place(this.geometry);
  readonly map = new ScrollMap();
  readonly frame: Frame<T> = new Frame(this);
  readonly jumps: Jumps<T> = new Jumps(this);
  readonly announcer: Announcer<T> = new Announcer(this);
  readonly renderer: RowRenderer<T>;
  readonly surface: Surface;
  readonly watcher: Watcher;
  gesture!: Gesture;
  /** False before the first configuration is complete, and after `destroy`. */
  isLive = false;
  isDestroyed = false;
  #phase: 'idle' | 'changing' | 'drawing' = 'idle';
  /** Changes asked for while drawing, by a template or by a listener on a row that is being removed. */
  readonly #waiting: (() => void)[] = [];
  /** The total that the stages last took in. */
  #count = 0;
  /** 0 outside `replace`. Inside it, 1 and the number of replacements that its edit has made in turn. */
  #replacements = 0;
  readonly #connections: Cleanup[] = [];
  readonly #countEdit = watchEditBursts<T>(this);

  constructor(rowHost: HTMLElement | undefined, warn?: Warn) {
    this.events = new EventQueue<T>(() => this.#snapshot(), warn);
    const { report } = this.events;
    const dom = (this.dom = createStructure(!!rowHost));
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
    this.renderer = new RowRenderer(dom.items, rowHost ?? dom.items, this.model, this.watcher, report);
    const isResized = onAnyResize((size) => this.frame.fits(size));
    this.watcher.observe(
      dom.viewport,
      (entry) => isResized(entry) || (!this.frame.isVisible && !!entry.contentRect.width),
    );
  }

  get scrollPosition(): number {
    return clamp(this.place.position, 0, this.points.scroll.scrollsItself ? Infinity : this.map.total);
  }

  /** Takes in the reader's scrolling, makes `change`, draws the result, and then sends the events. */
  readonly update = (change?: () => void, cause: Cause = 'call'): void => {
    if (this.#phase === 'changing') return change?.();
    if (!this.isLive) return;
    if (this.#phase === 'drawing') {
      this.#waiting.push(change ?? ((): void => undefined));
      return;
    }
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
  };

  /** Takes in scrolling whose event has not arrived yet, so that a getter is never behind the browser. */
  readonly catchUp = (): void => {
    if (this.#phase === 'idle' && this.isLive && this.frame.isBehind()) this.update(undefined, 'scroll');
  };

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

  /** Runs an edit that makes `change` to the items as given. */
  readonly edit = (change: DataChange, editItems: () => void): void =>
    this.update(() => {
      const { source, given } = this.model;
      const apply = (): void => {
        const { edition } = given;
        this.model.applyEdit(change, editItems);
        if (change.splices) this.events.notify(this.points.view, 'onSplice', change.splices, edition, change.map);
      };
      if (source.edit) return this.#follow(source.edit(change, apply));
      if (source.reorders) {
        return this.replace(() => {
          apply();
          source.rearrange?.();
        });
      }
      apply();
      this.#follow(change);
    });

  /** Runs a step by which the view shows other items while those as given stay, and which returns its splices. */
  readonly reshow = (change: () => DataChange): void => this.update(() => this.#follow(change()));

  /** Tells of an edit through the list's methods. */
  readonly edited = (type: EditType, removed: readonly T[] = [], sourceIndex = 0): void => {
    this.#countEdit();
    this.events.notify(this.points.view, 'onEdit', type, removed, sourceIndex);
    this.events.emitter.emit('data:change', { type });
  };

  /**
   * Runs an edit after which any item may be anywhere.
   *
   * @param isStill Asked afterwards whether every item is where it was after all, so that none has to be looked for.
   */
  readonly replace = (edit: () => void, isStill?: () => boolean): void => {
    // The outer replacement will find where everything went.
    if (this.#replacements) {
      if (!isStill) this.#replacements++;
      return edit();
    }
    this.update(() => {
      const { model, geometry, renderer, points } = this;
      const oldCount = this.#count;
      /** For each index that matters, its item, or nothing if it is not loaded. */
      const items = new Map<number, [T?]>();
      const sourceIndexes = new Map<number, number>();
      const tracked = oldCount
        ? [
            ...renderer.rows.keys(),
            ...this.place.tracked(),
            ...(geometry.plan.measured?.indexes() ?? []),
            ...geometry.annexSizes.indexes(),
            ...points.view.all.flatMap((extension) => extension.tracked?.() ?? []),
          ]
        : [];
      for (const index of tracked) {
        if (!(index >= 0 && index < oldCount)) continue;
        // A row remembers its item even if the caller has changed the array in place.
        const row = renderer.rows.get(index);
        const item = row?.isLoaded && row.painted ? row.painted.item : model.source.get(index);
        sourceIndexes.set(index, model.sourceIndexAt(index));
        items.set(index, model.source.isLoaded(index) ? [item as T] : []);
      }
      const keysOf = (): Map<number, unknown> =>
        new Map([...items].map(([index, item]) => [index, item.length ? model.keyOf(item[0] as T) : undefined]));
      const { key } = model;
      const { edition } = model.given;
      const keys = keysOf();
      this.#replacements = 1;
      try {
        edit();
        if (this.#replacements === 1 && this.#count === model.source.total && isStill?.()) {
          this.#replacements = 0;
          model.forgetIndexes();
          return this.events.notify(points.view, 'onChange', spliceChange({ index: oldCount, removed: 0, added: 0 }));
        }
      } finally {
        this.#replacements = 0;
      }
      // The items are the same and only their arrangement is new, so the view can say where each went with no search.
      if (edition && edition === model.source.given?.edition)
        return this.#follow({ map: (index) => model.source.indexAt?.(sourceIndexes.get(index) ?? -1) ?? -1 });
      this.#follow(
        relocate(key === model.key ? keys : keysOf(), model.source, model.keyOf, model.source.total - oldCount),
      );
    });
  };

  /** Listens in the window and under the ancestors that the list has now. */
  connect(hasMoved: boolean): void {
    const { target } = this.points.scroll.scroller;
    cleanUp(this.#connections);
    if (hasMoved) this.watcher.start();
    // A gesture in progress must survive a mere change of config.
    if (hasMoved || this.gesture.target !== target) {
      (this.gesture as Gesture | undefined)?.destroy();
      this.gesture = new Gesture(target, this.dom.root, () => this.update(undefined, 'scroll'));
    }
    const { frame } = this.points;
    // A `connect` that calls `extend` runs this method again from the start, so the rest of this round is skipped.
    for (const extension of frame.all)
      if (frame === this.points.frame) this.#connections.push(...[extension.connect?.() ?? []].flat());
  }

  stop(): void {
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
    // Which ancestor scrolls the list can depend on the list's own length.
    if (this.isLive && this.gesture.target !== this.points.scroll.scroller.target) this.connect(false);
  }

  #follow(change: DataChange): void {
    this.model.forgetIndexes();
    this.geometry.follow(change);
    this.place.follow(change, this.#count, this.points.view.steadyIndex?.());
    this.#count = this.model.source.total;
    this.events.notify(this.points.view, 'onChange', change);
    // Removing a row runs the user's code, whose calls must wait until the change is complete.
    this.#phase = 'drawing';
    this.renderer.follow(change);
    this.#phase = 'changing';
  }

  #snapshot(): ErrorViewportSnapshot | undefined {
    if (this.isDestroyed) return undefined;
    return {
      scrollPosition: this.scrollPosition,
      containerSize: this.frame.view.size,
      visibleRange: { ...this.announcer.visibleRange },
      renderRange: rangeOf(this.place.shown),
      totalItems: this.model.source.total,
      isCompressed: this.map.isCompressed,
    };
  }
}
