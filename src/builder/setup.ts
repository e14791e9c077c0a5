import { checkChoice } from '../common/errors.js';
import type { Source } from '../core/data/source.js';
import { Engine } from '../core/engine/engine.js';
import { nameStructure, setAttribute } from '../core/render/dom.js';
import { END } from '../core/scroll/anchor.js';
import type { BuilderContext } from './builder-context.js';
import { type BuilderConfig, resolveConfig, type ResolvedBuilderConfig } from './config.js';
import type { FeatureContext } from './context.js';
import { Cursor } from '../core/input/cursor.js';
import type { VListFeature } from './feature.js';
import { createInput, type ListInput } from '../core/input/input.js';
import { createListObject, type VList } from './list.js';
import { type Bases, basesOf, type PlanMemory, handOver, mergePoints } from './plans.js';

/** One feature that has been set up, and what it gave. */
interface Installed<T> {
  feature: VListFeature<T>;
  extensions: [point: string, extension: object][];
  added: [name: string, method: (...values: never[]) => unknown][];
  cleanups: (() => void)[];
}

/** What a list needs where its config or features are a user's own. An element with neither does without it. */
export interface Gate {
  /** Returns the container, which a selector may name. */
  checkConfig<T>(config: BuilderConfig<T>): ParentNode;
  checkFeatures<T>(features: readonly VListFeature<T>[]): void;
  /** @param list What each warning is given once for. */
  warnOfOptions?<T>(list: object, config: object, features: readonly VListFeature<T>[]): void;
  checkMethods(claims: readonly Pick<VListFeature, 'name' | 'methods'>[]): void;
  checkPoints<T>(engine: Engine<T>): void;
  addShortcuts<T>(context: FeatureContext<T>, engine: Engine<T>): void;
}

/** What lets a new config redo only what reads a changed setting. Without it, everything is set up afresh. */
export interface Memory<T> extends PlanMemory<T> {
  /** The features that read the same of this config as of the one before. */
  unchangedOf(features: readonly VListFeature<T>[], config: BuilderConfig<T>): VListFeature<T>[];
}

/** Ties go by name, so that the order of `use` never matters. */
function bySetupOrder<T>(one: VListFeature<T>, other: VListFeature<T>): number {
  return (one.priority ?? 50) - (other.priority ?? 50) || (one.name < other.name ? -1 : 1);
}

let listCount = 0;

/** The setup behind each list, so that any builder can rebuild it. */
export const setups = new WeakMap<object, unknown>();

/** Gives an engine a config and features, in place of those before. */
export class Setup<T> {
  readonly list: VList<T>;
  readonly #memory: Memory<T> | undefined;
  readonly engine: Engine<T>;
  readonly #input: ListInput;
  readonly #cursor: Cursor<T>;
  readonly #retained = new Map<string, unknown>();
  readonly #methods: FeatureContext<T>['methods'] = new Map();
  #rawConfig!: BuilderConfig<T>;
  #config: ResolvedBuilderConfig | undefined;
  #bases!: Bases<T>;
  #features: VListFeature<T>[] = [];
  #installed: Installed<T>[] = [];
  #isInstalling = false;

  constructor(rowHost: HTMLElement | undefined, memory?: Memory<T>) {
    this.#memory = memory;
    const engine = (this.engine = new Engine<T>(rowHost));
    this.#cursor = new Cursor(engine);
    this.#input = createInput(engine);
    setups.set((this.list = createListObject(engine, this.#destroy)), this);
  }

  /** Throws before it changes anything if the config, or the features together, cannot work. */
  configure(config: BuilderConfig<T>, given: readonly VListFeature<T>[], gate: Gate | undefined): VList<T> {
    const engine = this.engine;
    gate?.warnOfOptions?.(this.list, config, given);
    const container = (gate?.checkConfig(config) ?? config.container) as ParentNode;
    gate?.checkFeatures(given);
    for (const feature of given) feature.check?.(config);
    const features = [...given].sort(bySetupOrder);
    gate?.checkMethods(features);
    const idPrefix = this.#config?.ariaIdPrefix ?? `vlist-${++listCount}-${Math.random().toString(36).slice(2, 6)}`;
    const resolved = resolveConfig(config, idPrefix);

    const apply = (): void => {
      const { dom, model, place, points } = engine;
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

      this.#install(kept, gate);
      gate?.checkPoints(engine);
      engine.geometry.checkTotal(engine.geometry.count);
      setAttribute(dom.viewport, 'aria-label', config.ariaLabel || undefined);
      setAttribute(
        dom.viewport,
        'tabindex',
        points.scroll.scrollsItself || (config.interactive ?? true) ? 0 : undefined,
      );
      handOver(engine, this.#memory, hasMoved);
    };
    const run = (): void => {
      try {
        this.#change(apply);
      } catch (error) {
        this.#destroy();
        throw error;
      }
    };
    if (engine.isLive) engine.update(run);
    else engine.start(run);
    return this.list;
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

  #merge(only?: string): void {
    mergePoints(
      this.engine,
      this.#bases,
      this.#installed.flatMap(({ extensions }) => extensions),
      only,
    );
  }

  #install(kept: Installed<T>[], gate: Gate | undefined): void {
    const engine = this.engine;
    const methods = this.#methods;
    for (const name of methods.keys()) delete this.list[name];
    methods.clear();
    this.#isInstalling = true;
    this.#merge();
    for (const feature of this.#features) {
      const old = kept.find((each) => each.feature === feature);
      const installed = old ?? {
        feature,
        extensions: [],
        added: [],
        cleanups: [() => feature.destroy?.()],
      };
      this.#installed.push(installed);
      if (old) {
        this.#merge();
      } else {
        const before = new Map(methods);
        try {
          const context = this.#contextFor(installed);
          gate?.addShortcuts(context, engine);
          feature.setup(context as BuilderContext<T>);
        } catch (error) {
          engine.events.report(error, 'feature.setup');
        }
        installed.added = [...methods].filter(([name, method]) => before.get(name) !== method);
      }
      for (const [name, method] of installed.added) methods.set(name, method);
    }
    this.#isInstalling = false;
    gate?.checkMethods([
      ...this.#features,
      ...this.#installed.map(({ feature, added }) => ({ ...feature, methods: added.map(([name]) => name) })),
    ]);
    for (const [name, method] of methods) this.list[name] = method;
  }

  #contextFor(installed: Installed<T>): FeatureContext<T> {
    const engine = this.engine;
    const { dom, points, renderer, events } = engine;
    const retained = this.#retained;
    const rawConfig = (): BuilderConfig<T> => this.#rawConfig;
    const config = (): ResolvedBuilderConfig => this.#config as ResolvedBuilderConfig;
    const context: Partial<FeatureContext<T>> & { __proto__: Engine<T> } = {
      // The stages and the ways to change them are the engine's own members, of which the type shows a part.
      __proto__: engine,
      // Its own fields, so that a feature's copy of the context has them.
      dom,
      renderer,
      cursor: this.#cursor,
      emitter: events.emitter,
      methods: this.#methods,
      destroyHandlers: installed.cleanups,
      get rawConfig() {
        return rawConfig();
      },
      get config() {
        return config();
      },
      uses: (name) => this.#features.some((feature) => feature.name === name),
      retain<State>(name: string, create: () => State): State {
        if (!retained.has(name)) retained.set(name, create());
        return retained.get(name) as State;
      },
      extend: (point, extension) => {
        checkChoice('the point of extend', point, Object.keys(points));
        if (!this.#installed.includes(installed)) return;
        const { extensions } = installed;
        if (!extensions.some((each) => each[0] === point && each[1] === extension)) extensions.push([point, extension]);
        if (this.#isInstalling) return this.#merge(point);
        this.#change(() => {
          this.#merge();
          handOver(engine, this.#memory, false);
        });
      },
    };
    return context as FeatureContext<T>;
  }

  /** Runs the cleanups of all features but those that are kept, last one first. */
  #tearDown(next: VListFeature<T>[], kept: Installed<T>[]): void {
    this.#features = next;
    const leaving = this.#installed.splice(0).filter((installed) => !kept.includes(installed));
    this.engine.events.call(leaving.flatMap(({ cleanups }) => cleanups).reverse());
  }

  /** A destroyed list keeps its methods, which then do nothing. */
  readonly #destroy = (): void => {
    const engine = this.engine;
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
