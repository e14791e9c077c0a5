import { type FeatureContext, outerOf } from '../../builder/context.js';
import { type Cleanup, listen, windowOf } from '../../common/listen.js';
import { ascending } from '../../common/numbers.js';
import { fillWords } from '../../common/words.js';
import { loadedIndexesOf } from '../../core/data/source.js';
import type { Flow } from '../../core/engine/points.js';
import type { Box } from '../../core/layout/layout.js';
import type { DrawnRow } from '../../core/render/extension.js';
import { languageOf } from '../../values/language.js';
import type { PrintConfig } from './config.js';
import { finishUpdate, flushContent } from './flush.js';
import { Paper } from './paper.js';

/** A table prints no more cells than this, whatever its limit on items. A browser takes a minute over so many. */
const CELL_LIMIT = 500_000;

/** The windows that are being printed, for a list that is first drawn in a printed row of another. */
const printing = new WeakSet<Window>();

/** Draws all items from `beforeprint` to `afterprint`. It outlasts reconfiguration. */
export class Printer<T> implements Flow {
  config!: PrintConfig & { limit: number };
  /** Set while the page is being printed. */
  #paper: Paper<T> | undefined;
  /** The rows that were drawn before. They stay, so that they keep their state. */
  readonly #shown = new Set<DrawnRow>();
  /**
   * New rows are taken off the screen only after `filling`, since a list inside one needs a box to be drawn in. They go
   * in `emptying`, while they are still off it, so that the browser never lays them out there.
   */
  #stage: 'filling' | 'whole' | 'emptying' = 'whole';
  #printed = new Set<number>();
  #printedSections = new Set<number | undefined>();
  readonly #context: FeatureContext<T>;

  constructor(context: FeatureContext<T>) {
    this.#context = context;
  }

  get isOn(): boolean {
    return !!this.#paper;
  }

  readonly connect = (): Cleanup[] => {
    const view = windowOf(this.#context.dom.root);
    if (printing.has(view)) this.#start();
    return [listen(view, 'beforeprint', this.#onBeforePrint), listen(view, 'afterprint', this.#onAfterPrint)];
  };

  readonly keep = (): number[] => [...this.#shown].map(({ index }) => index);

  readonly release = (row: DrawnRow): void => void this.#shown.delete(row);

  boxes(): Box[] {
    const { geometry, renderer, frame } = this.#context;
    const { layout, sizes, lanes } = geometry;
    const indexes = this.#stage === 'emptying' ? [] : this.#chooseIndexes();
    const headers = new Map<number | undefined, Box>();
    const addHeaderOf = (index: number): void => {
      const header = index < geometry.count && layout.headerOf?.(index);
      if (header && !headers.has(header.section)) headers.set(header.section, header);
    };
    indexes.forEach(addHeaderOf);
    this.#printed = new Set(indexes);
    this.#printedSections = new Set(headers.keys());
    for (const { index, section } of frame.boxes) if (section !== undefined) addHeaderOf(index);
    // The layout is not asked where a new row lies, since a masonry would have to place every tile for that.
    const boxOf = (index: number): Box => {
      const { lane = index % lanes, ...known } = renderer.rows.get(index)?.box ?? {};
      return { offset: 0, ...known, index, lane, size: sizes.get(index), annexSize: 0 };
    };
    return [...headers.values(), ...indexes.map(boxOf)];
  }

  onDrawn(): void {
    if (this.#stage !== 'whole') return;
    this.#paper?.layOut(
      ({ index, section }) => (section === undefined ? this.#printed.has(index) : this.#printedSections.has(section)),
      this.#note(),
    );
  }

  stop(): void {
    this.#paper?.remove();
    this.#paper = undefined;
    this.#stage = 'whole';
    this.#shown.clear();
    this.#printed.clear();
    this.#printedSections.clear();
  }

  readonly #onBeforePrint = (): void => {
    const { dom, events, update, uses } = this.#context;
    const view = windowOf(dom.root);
    // A script may have changed the element just before it called `print()`.
    finishUpdate(outerOf(this.#context));
    if (!dom.root.isConnected || !uses('withPrint')) return;
    printing.add(view);
    // This listener outlasts the list, which may be gone by then.
    listen(view, 'afterprint', () => printing.delete(view), { once: true });
    this.#stage = 'filling';
    update(() => this.#start());
    flushContent(outerOf(this.#context), (error) => events.report(error, 'template'));
    this.#stage = 'whole';
    this.onDrawn();
  };

  readonly #onAfterPrint = (): void => {
    printing.delete(windowOf(this.#context.dom.root));
    if (!this.isOn) return;
    this.#context.update(() => (this.#stage = 'emptying'));
    this.#context.update(() => this.stop());
  };

  #start(): void {
    if (this.#paper) return;
    for (const row of this.#context.renderer.rows.values()) this.#shown.add(row);
    this.#paper = new Paper(this.#context);
  }

  /** The first items that are loaded, up to the limit. */
  #chooseIndexes(): number[] {
    const { model, points } = this.#context;
    const cellCount = points.rows.columns?.neededWidths().length;
    const most = Math.min(this.config.limit, cellCount ? Math.ceil(CELL_LIMIT / cellCount) : Infinity);
    const { source } = model;
    if (source.loadedCount === undefined)
      return Array.from({ length: Math.min(most, source.total) }, (_, index) => index);
    return loadedIndexesOf(source).sort(ascending).slice(0, most);
  }

  #note(): string {
    const { model, dom } = this.#context;
    const {
      notPrinted = 'Items not printed: {count}.',
      notLoaded = 'Items that have not been loaded are not printed.',
    } = this.config.words ?? {};
    const count = model.source.total - this.#printed.size;
    const counted = count ? fillWords(notPrinted, { count: count.toLocaleString(languageOf(dom.root)) }) : '';
    return [counted, model.source.isOpenEnded ? notLoaded : ''].join(' ').trim();
  }
}
