import type { Emitter } from '../common/emitter.js';
import { checkChoice, listError, type Warn } from '../common/errors.js';
import type { Source } from '../core/data/source.js';
import { Engine } from '../core/engine/engine.js';
import { Cursor } from '../core/input/cursor.js';
import { createInput, type ListInput } from '../core/input/input.js';
import { nameStructure, setAttribute } from '../core/render/dom.js';
import { END } from '../core/scroll/anchor.js';
import type { BuilderContext } from './builder-context.js';
import { isBuiltIn, standingOf } from './built-in.js';
import { type Contribution, findClashes, type PointName, RULES } from './combining.js';
import { type BuilderConfig, resolveConfig, type ResolvedBuilderConfig } from './config.js';
import type { FeatureContext } from './context.js';
import type { VListEvents } from './events.js';
import { pointsOf } from './extensions.js';
import { bySetupOrder, withRequired } from './feature-list.js';
import type { VListFeature } from './feature.js';
import { createListObject, type VList } from './list.js';
import type { Memory } from './memory.js';
import { type Bases, basesOf, handOver, mergePoints } from './plans.js';
import { addShortcuts } from './shortcuts.js';
import { warnOfUnknownOptions } from './unknown-options.js';
import { checkConfig, checkConflicts, checkMethods, checkPoints } from './validation.js';

/** One feature that has been set up, and what it gave. */
interface Installed<T> {
  feature: VListFeature<T>;
  contributions: Contribution[];
  methods: [name: string, method: (...values: never[]) => unknown][];
  cleanups: (() => void)[];
}

export interface SetupOptions {
  rowHost: HTMLElement | undefined;
  memory?: Memory;
  /** Takes the list's warnings, in place of the console. */
  warn?: Warn;
}

let listCount = 0;

/** The setup behind each list, so that any builder can rebuild it. */
export const setups = new WeakMap<object, unknown>();

/** Gives an engine a config and features, in place of those before. */
export class Setup<T> {
  readonly list: VList<T>;
  readonly engine: Engine<T>;
  readonly #memory: Memory | undefined;
  readonly #input: ListInput;
  readonly #cursor: Cursor<T>;
  readonly #retained = new Map<string, unknown>();
  readonly #methods: FeatureContext<T>['methods'] = new Map();
  #rawConfig!: BuilderConfig<T>;
  #config: ResolvedBuilderConfig | undefined;
  #bases!: Bases<T>;
  /** In the order of their setup. */
  #features: VListFeature<T>[] = [];
  #installed: Installed<T>[] = [];
  #isInstalling = false;

  constructor({ rowHost, memory, warn }: SetupOptions) {
    this.#memory = memory;
    this.engine = new Engine<T>(rowHost, warn);
    this.#cursor = new Cursor(this.engine);
    this.#input = createInput(this.engine, this.#cursor);
    this.list = createListObject(this.engine, this.#destroy);
    setups.set(this.list, this);
  }

  /**
   * Throws before it changes anything if the config, or the features together, cannot work.
   *
   * @param moreFields The fields that the config may have beyond the builder's own.
   */
  configure(config: BuilderConfig<T>, given: readonly VListFeature<T>[], moreFields: readonly string[]): VList<T> {
    const { engine } = this;
    // The events wait, so that a handler which is added right after `build()` hears them.
    engine.events.hold(() => warnOfUnknownOptions(engine.events.warn, config, moreFields, given));
    const container = checkConfig(config);
    const features = withRequired(given);
    checkConflicts(features);
    for (const feature of features) feature.check?.(config);
    features.sort(bySetupOrder);
    checkMethods(features.filter((feature) => given.includes(feature)));

    const run = (): void => {
      try {
        this.#change(() => this.#apply(config, container, features, given));
      } catch (error) {
        this.#destroy();
        throw error;
      }
    };
    if (engine.isLive) engine.update(run);
    else engine.start(run);
    return this.list;
  }

  #apply(
    config: BuilderConfig<T>,
    container: ParentNode,
    features: VListFeature<T>[],
    given: readonly VListFeature<T>[],
  ): void {
    const { engine } = this;
    const { dom, model, place, points } = engine;
    const idPrefix = this.#config?.ariaIdPrefix ?? `vlist-${++listCount}-${Math.random().toString(36).slice(2, 6)}`;
    const resolved = resolveConfig(config, idPrefix);
    const unchanged = this.#memory?.unchangedOf(features, config);
    const kept = this.#installed.filter(({ feature }) => unchanged?.includes(feature));
    this.#tearDown(features, kept);
    nameStructure(dom, resolved.classPrefix, (this.#config ?? resolved).classPrefix);
    this.#rawConfig = config;
    this.#config = resolved;
    this.#bases = basesOf(config, resolved, engine, this.#input, this.#cursor);
    model.key = config.item.key ?? 'id';
    if (config.items) {
      engine.replace(() => model.array.replace(config.items as T[]));
      model.source.rearrange?.();
    }
    place.follows = resolved.reverse || !!config.follow;
    if (place.follows && !place.shown.length && place.anchor.align === undefined)
      place.moveTo({ index: END, offset: 0 });
    const hasMoved = dom.root.parentNode !== container;
    if (hasMoved) container.append(dom.root);

    this.#install(kept);
    this.#publishMethods(given);
    this.#reportClashes();
    checkPoints(engine);
    engine.geometry.checkTotal(engine.geometry.count);
    const takesFocus = points.scroll.scrollsItself || (config.interactive ?? true);
    setAttribute(dom.viewport, 'aria-label', config.ariaLabel || undefined);
    setAttribute(dom.viewport, 'tabindex', takesFocus ? 0 : undefined);
    handOver(engine, this.#memory, hasMoved);
  }

  /** Runs a change of the points. The items are looked for again only if it leads to another source. */
  #change(change: () => void): void {
    const { model, replace } = this.engine;
    let before: Source<T>;
    replace(
      () => {
        before = model.source;
        change();
      },
      () => before === model.source,
    );
  }

  get #contributions(): Contribution[] {
    return this.#installed.flatMap(({ contributions }) => contributions);
  }

  #merge(only?: PointName): void {
    mergePoints(this.engine, this.#bases, this.#contributions, only);
  }

  #reportClashes(): void {
    for (const message of findClashes(this.#contributions))
      this.engine.events.report(listError(message), 'feature.setup', message);
  }

  /** Each feature finds in the points and the methods what those before it gave, whether or not they were kept. */
  #install(kept: Installed<T>[]): void {
    const methods = this.#methods;
    for (const name of methods.keys()) delete this.list[name];
    methods.clear();
    this.#isInstalling = true;
    this.#merge();
    for (const feature of this.#features) {
      const old = kept.find((each) => each.feature === feature);
      const installed = old ?? { feature, contributions: [], methods: [], cleanups: [() => feature.destroy?.()] };
      this.#installed.push(installed);
      if (old) this.#merge();
      else this.#setUp(installed);
      for (const [name, method] of installed.methods) methods.set(name, method);
    }
    this.#isInstalling = false;
  }

  #setUp(installed: Installed<T>): void {
    const { feature } = installed;
    const before = new Map(this.#methods);
    try {
      const context = this.#contextFor(installed);
      if (!isBuiltIn(feature)) addShortcuts(context, this.engine);
      feature.setup(context as BuilderContext<T>);
    } catch (error) {
      this.engine.events.report(error, 'feature.setup');
    }
    installed.methods = [...this.#methods].filter(([name, method]) => before.get(name) !== method);
  }

  /** A feature that is there only because another requires it leaves a method's name to one that was asked for. */
  #publishMethods(given: readonly VListFeature<T>[]): void {
    const asked = this.#installed.filter(({ feature }) => given.includes(feature));
    checkMethods([
      ...given,
      ...asked.map(({ feature, methods }) => ({ name: feature.name, methods: methods.map(([name]) => name) })),
    ]);
    for (const [name, method] of asked.flatMap(({ methods }) => methods)) this.#methods.set(name, method);
    for (const [name, method] of this.#methods) this.list[name] = method;
  }

  /** A plain object with every member its own, so that a feature can copy it. */
  #contextFor(installed: Installed<T>): FeatureContext<T> {
    const { engine } = this;
    const { dom, model, geometry, place, jumps, frame, renderer, watcher, events } = engine;
    const { update, edit, edited, reshow, replace, catchUp } = engine;
    const retained = this.#retained;
    const rawConfig = (): BuilderConfig<T> => this.#rawConfig;
    const config = (): ResolvedBuilderConfig => this.#config as ResolvedBuilderConfig;
    return {
      dom,
      model,
      geometry,
      place,
      jumps,
      frame,
      renderer,
      watcher,
      events,
      update,
      edit,
      edited,
      reshow,
      replace,
      catchUp,
      points: pointsOf(engine),
      cursor: this.#cursor,
      emitter: events.emitter as Emitter<VListEvents<T>>,
      methods: this.#methods,
      destroyHandlers: installed.cleanups,
      get rawConfig() {
        return rawConfig();
      },
      get config() {
        return config();
      },
      get isDestroyed() {
        return engine.isDestroyed;
      },
      uses: (name) => this.#features.some((feature) => feature.name === name),
      retain<State>(name: string, create: () => State): State {
        if (!retained.has(name)) retained.set(name, create());
        return retained.get(name) as State;
      },
      defineProperty: (name, accessors) => {
        Object.defineProperty(this.list, name, { ...accessors, configurable: true, enumerable: true });
        // Like its methods, a destroyed list keeps it.
        installed.cleanups.push(() => engine.isDestroyed || delete this.list[name]);
      },
      extend: (point, extension) => this.#extend(installed, point, extension),
    };
  }

  #extend(installed: Installed<T>, point: PointName, extension: object): void {
    checkChoice('the point of extend', point, Object.keys(RULES));
    if (!this.#installed.includes(installed)) return;
    const { feature, contributions } = installed;
    if (!contributions.some((each) => each.point === point && each.extension === extension))
      contributions.push({ point, extension, giver: feature.name, standing: standingOf(feature) });
    if (this.#isInstalling) return this.#merge(point);
    this.#change(() => {
      this.#merge();
      this.#reportClashes();
      handOver(this.engine, this.#memory, false);
    });
  }

  /** Runs the cleanups of all features but those that are kept, last one first. */
  #tearDown(next: VListFeature<T>[], kept: Installed<T>[]): void {
    this.#features = next;
    const leaving = this.#installed.splice(0).filter((installed) => !kept.includes(installed));
    this.engine.events.call(leaving.flatMap(({ cleanups }) => cleanups).reverse());
  }

  /** A destroyed list keeps its methods, which then do nothing. */
  readonly #destroy = (): void => {
    const { engine } = this;
    const { events } = engine;
    if (engine.isDestroyed) return;
    events.hold(() => {
      engine.isLive = false;
      engine.isDestroyed = true;
      this.#tearDown([], []);
      engine.stop();
      events.emitter.emit('destroy');
      events.defer(() => engine.isDestroyed && events.emitter.clear());
    });
    events.flush();
  };
}
