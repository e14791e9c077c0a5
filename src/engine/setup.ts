import { check, listError } from '../common/errors.js';
import { nameStructure, setAttribute, styleStructure } from '../render/dom.js';
import { type BuilderConfig, checkFunction, findContainer, resolveConfig } from './config.js';
import { createContext } from './context.js';
import type { Engine } from './engine.js';
import type { VListFeature } from './feature.js';
import { listenForInput } from './input.js';
import { setUpListbox } from './listbox.js';
import { usePageScroller } from './page-scroller.js';
import { createParts } from './parts.js';
import { END } from './place.js';

let listCount = 0;

/** Checks that the features can live together, and returns them in the order of their setup. */
function orderFeatures<T>(features: readonly VListFeature<T>[], config: BuilderConfig<T>): VListFeature<T>[] {
  const names = features.map((feature) => feature?.name);
  features.forEach((feature, place) => {
    const isFeature = typeof feature?.setup === 'function' && feature.name;
    check(
      isFeature,
      'a feature',
      feature,
      'an object with a name and a setup function, such as withGrid({ columns: 4 })',
    );
    if (names.indexOf(feature.name) < place) throw listError(`the feature ${feature.name} is used twice. Use it once.`);
    const rival = feature.conflicts?.find((name) => name !== feature.name && names.includes(name));
    if (rival) throw listError(`${feature.name} cannot be combined with ${rival}. Remove one of them.`);
    feature.check?.(config);
  });
  // Ties go by name, so that the order of `use` never matters.
  return [...features].sort(
    (one, other) => (one.priority ?? 50) - (other.priority ?? 50) || (one.name < other.name ? -1 : 1),
  );
}

/** Lets each method name be claimed by one feature. */
function methodClaims(): (method: string, feature: string) => void {
  const owners = new Map<string, string>();
  return (method, feature) => {
    const owner = owners.get(method) ?? feature;
    if (owner !== feature)
      throw listError(`the method ${method} is claimed by both ${owner} and ${feature}. Rename one.`);
    owners.set(method, feature);
  };
}

/** Checks what only the features can have supplied. */
function checkParts<T>({ parts, geometry }: Engine<T>): void {
  const [size, estimate] = parts.horizontal ? ['width', 'estimatedWidth'] : ['height', 'estimatedHeight'];
  if (parts.size === undefined && !parts.canMeasure) {
    throw listError(
      parts.estimate
        ? `item.${estimate} is only a guess. Add withAutoSize() to measure the rows, or give item.${size}.`
        : `item.${size} is missing. Give it, or add withAutoSize() to measure the rows.`,
    );
  }
  if (!parts.item.renderRow) checkFunction('item.template (or item.renderRow)', parts.item.template);
  geometry.checkTotal(geometry.count);
}

/** Runs the cleanups of the current configuration, last feature first. */
export function tearDown<T>({ parts, events }: Engine<T>): void {
  events.call(parts.destroyHandlers.splice(0).reverse());
}

/**
 * Checks a config and returns the function that applies it to the engine, in place of any before.
 * That function puts the features' methods on `list`.
 */
export function planSetup<T>(
  engine: Engine<T>,
  list: object,
  config: BuilderConfig<T>,
  given: readonly VListFeature<T>[],
): () => void {
  const container = findContainer(config.container);
  const old = engine.config as Engine<T>['config'] | undefined;
  const resolved = resolveConfig(
    config,
    old?.ariaIdPrefix ?? `vlist-${++listCount}-${Math.random().toString(36).slice(2, 6)}`,
  );
  const features = orderFeatures(given, config);
  const claim = methodClaims();
  for (const { name, methods = [] } of features) for (const method of methods) claim(method, name);

  return () => {
    const { dom, model, geometry, renderer, place, events, map } = engine;
    const oldParts = old && engine.parts;
    if (old) tearDown(engine);
    const parts = createParts(config, resolved, { ...dom });
    Object.assign(engine, { rawConfig: config, config: resolved, parts });
    geometry.plan = parts;
    geometry.invalidate();
    model.source = model.array;
    model.key = config.item.key ?? 'id';
    if (config.items) model.array.replace(config.items);
    place.reverse = resolved.reverse;
    if (place.reverse && !place.shown.length && place.anchor.align === undefined)
      place.moveTo({ index: END, offset: 0 });
    nameStructure(dom, resolved.classPrefix, old?.classPrefix ?? resolved.classPrefix);
    const hasMoved = dom.root.parentNode !== container;
    if (hasMoved) container.append(dom.root);

    parts.frameHandlers.push(engine.announcer.announce);
    listenForInput(engine);
    if (config.scroll?.element) usePageScroller(engine);
    const context = createContext(engine);
    for (const feature of features) {
      const before = new Map(context.methods);
      if (feature.destroy) parts.destroyHandlers.push(() => feature.destroy?.());
      try {
        feature.setup(context);
      } catch (error) {
        events.report(error, 'feature.setup');
      }
      for (const [name, method] of context.methods) if (before.get(name) !== method) claim(name, feature.name);
    }
    checkParts(engine);
    if (config.interactive ?? true) setUpListbox(engine);

    Object.assign(list, Object.fromEntries(context.methods));
    parts.destroyHandlers.push(() => {
      // A destroyed list keeps its methods, which then do nothing.
      if (engine.isLive) for (const name of context.methods.keys()) Reflect.deleteProperty(list, name);
    });

    const { horizontal, scrollsItself } = parts;
    if (oldParts?.horizontal !== horizontal || oldParts.rowRole !== parts.rowRole) geometry.forgetSizes();
    if (hasMoved || oldParts?.horizontal !== horizontal || oldParts.scrollsItself !== scrollsItself)
      engine.frame.isDisplaced = true;
    map.curve = parts.curve;
    map.limit = parts.extentLimit;
    for (const element of oldParts?.chrome ?? []) if (!parts.chrome.includes(element)) element.remove();
    for (const element of parts.chrome) if (!element.parentNode) dom.content.before(element);
    styleStructure(dom, parts);
    engine.surface.reset(horizontal);
    renderer.setLook(parts);
    setAttribute(dom.viewport, 'role', parts.role);
    setAttribute(dom.viewport, 'aria-label', config.ariaLabel || undefined);
    setAttribute(dom.viewport, 'aria-orientation', parts.role === 'listbox' && horizontal ? 'horizontal' : undefined);
    setAttribute(dom.viewport, 'tabindex', scrollsItself || (config.interactive ?? true) ? 0 : undefined);
    engine.connect(hasMoved);
  };
}
