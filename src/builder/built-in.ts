import type { FeatureContext } from './context.js';
import type { VListFeature } from './feature.js';

/** The phases in which built-in features are set up. The numbers are public: a user's `priority` is set against them. */
const PHASES = {
  /** What any other feature may replace. */
  defaults: -Infinity,
  scroller: 5,
  layout: 10,
  /** Where the items come from, in memory and then from elsewhere. */
  items: 15,
  source: 20,
  /** The rules of the view, which may have to ask the source. */
  filter: 25,
  groups: 30,
  sort: 35,
  /** Columns for a table to take up, and then the table, which takes up the sort too. */
  columns: 38,
  table: 40,
  view: 45,
  /** For a feature whose turn does not matter. A user's feature is here by default. */
  any: 50,
  selection: 60,
  /** What works the selection from outside the list. */
  controls: 65,
  /** After whatever else shapes the rows. */
  measuring: 80,
  /** When every feature is there to take its part of a stored snapshot. */
  restoring: 90,
  /** What gives way to the keys and the method names of all others. */
  last: Infinity,
} as const;

export const DEFAULT_PRIORITY = PHASES.any;

interface BuiltInFeature<T> extends Omit<VListFeature<T>, 'priority' | 'setup'> {
  phase: keyof typeof PHASES;
  setup(context: FeatureContext<T>): void;
}

/** By its setup, so that a copy of a feature with a setup of its own counts as a user's. */
const builtInSetups = new WeakSet<object>();

export function builtIn<T, Methods = unknown>({ phase, ...feature }: BuiltInFeature<T>): VListFeature<T, Methods> {
  builtInSetups.add(feature.setup);
  return { ...feature, priority: PHASES[phase] } as VListFeature<T, Methods>;
}

export function isBuiltIn<T>(feature: VListFeature<T>): boolean {
  return builtInSetups.has(feature.setup);
}

/** A user's feature may replace what a built-in one has given, and either may replace a default. */
export function standingOf<T>(feature: VListFeature<T>): number {
  if (!isBuiltIn(feature)) return 2;
  return feature.priority === PHASES.defaults ? 0 : 1;
}
