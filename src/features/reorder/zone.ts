import { type FeatureContext, outerOf } from '../../builder/context.js';
import { fillWords } from '../../common/words.js';
import type { DataChange } from '../../core/data/source.js';
import { createLiveRegion } from '../../core/render/dom.js';
import type { DrawnRow } from '../../core/render/extension.js';
import { type ReorderConfig, WORDS } from './config.js';
import type { Landing } from './landing.js';
import { Marker } from './marker.js';
import { Indents } from './tree-pointing.js';

/** What a list tells a drag that comes from it, or is over it. */
export interface Visitor<T> {
  /** The indexes that it has to follow through a change. */
  trackedIn(zone: Zone<T>): number[];
  /** The rows that have to stay drawn. */
  keptIn(zone: Zone<T>): number[];
  carries(zone: Zone<T>, index: number): boolean;
  onChange(zone: Zone<T>, change: DataChange): void;
  onFrame(zone: Zone<T>): void;
  /** The list is gone, or no longer takes part. */
  onClose(zone: Zone<T>): void;
}

/** The lists that are in a group. */
const grouped = new Set<Zone<unknown>>();

/** One list, as a place to drag from and to. It outlasts reconfiguration, and so does a drag. */
export class Zone<T> {
  config: ReorderConfig<T> = {};
  readonly context: FeatureContext<T>;
  readonly marker: Marker<T>;
  readonly indents: Indents<T>;
  readonly visitors = new Set<Visitor<T>>();
  /** The last drop, until the data shows it. */
  landing: Landing<T> | undefined;
  #isInUse = false;
  readonly #status = createLiveRegion();

  constructor(context: FeatureContext<T>) {
    this.context = context;
    this.marker = new Marker(context);
    this.indents = new Indents(context);
  }

  /** What the page knows the list by. */
  get element(): HTMLElement {
    return outerOf(this.context);
  }

  /** False while something else than the items' own order decides where they are shown. */
  get isOn(): boolean {
    const { sorter, sort, filter } = this.context.points.view;
    return this.#isInUse && !sorter?.sorts.length && !sort && !filter?.closenessOf;
  }

  /** Whether the list carries a drop out, or only tells of it. */
  get movesItems(): boolean {
    return this.config.mode !== 'manual' && this.context.model.given.loadedCount === undefined;
  }

  /** The lists that can take its items, itself among them. */
  get fellows(): Zone<T>[] {
    const { group } = this.config;
    const isFellow = (zone: Zone<T>): boolean =>
      zone.config.group === group &&
      zone.isOn &&
      zone.element.ownerDocument === this.element.ownerDocument &&
      zone.context.frame.isVisible;
    return group ? ([...grouped] as Zone<T>[]).filter((zone) => zone === this || isFellow(zone)) : [this];
  }

  use(context: FeatureContext<T>, config: ReorderConfig<T>): void {
    const { dom, renderer, extend } = context;
    const { visitors } = this;
    this.config = config;
    this.#isInUse = true;
    if (config.group) grouped.add(this as Zone<unknown>);
    extend('view', {
      tracked: () => [...visitors].flatMap((visitor) => visitor.trackedIn(this)),
      onChange: (change) => {
        for (const visitor of visitors) visitor.onChange(this, change);
        this.landing?.follow();
      },
    });
    extend('rows', {
      modifier: 'reorderable',
      keep: () => [...visitors].flatMap((visitor) => visitor.keptIn(this)),
      decorate: (row) => visitors.size && this.#mark(row),
    });
    extend('frame', { onFrame: this.#onFrame });
    // A live region has to be there before its text changes.
    if (!this.#status.parentNode) dom.root.append(this.#status);
    context.destroyHandlers.push(() => {
      grouped.delete(this as Zone<unknown>);
      if (context.uses('withReorder')) return;
      this.#isInUse = false;
      this.landing = undefined;
      for (const visitor of visitors) visitor.onClose(this);
      for (const row of renderer.rows.values()) this.#mark(row);
      this.#status.remove();
    });
  }

  /** Shows which of the drawn rows are being dragged. */
  markRows(): void {
    for (const row of this.context.renderer.rows.values()) this.#mark(row);
  }

  phrase(name: keyof typeof WORDS, slots: Record<string, string | number> = {}): string {
    return fillWords(this.config.words?.[name] ?? WORDS[name], slots);
  }

  say(...phrases: (string | undefined)[]): void {
    const text = phrases.filter(Boolean).join('. ');
    // A screen reader passes over a text that has not changed.
    this.#status.textContent = text === this.#status.textContent ? `${text}\u00a0` : text;
  }

  #mark({ element, index }: DrawnRow): void {
    const isDragged = [...this.visitors].some((visitor) => visitor.carries(this, index));
    element.classList.toggle(`${this.context.config.classPrefix}-item--dragged`, isDragged);
  }

  readonly #onFrame = (): void => {
    for (const visitor of this.visitors) visitor.onFrame(this);
    const { landing } = this;
    if (landing?.hasCome) this.landing = undefined;
    else if (landing) this.context.events.defer(() => landing.openParent());
  };
}
