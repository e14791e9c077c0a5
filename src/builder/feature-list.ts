import { DEFAULT_PRIORITY } from './built-in.js';
import type { VListFeature } from './feature.js';
import { checkFeature } from './validation.js';

/** The features, and after them those that they require and the list lacks. */
export function withRequired<T>(given: readonly VListFeature<T>[]): VListFeature<T>[] {
  const features = [...given];
  given.forEach(checkFeature);
  // The loop also reaches what it adds.
  for (const { requires = [] } of features) {
    for (const required of requires) {
      checkFeature(required);
      if (!features.some(({ name }) => name === required.name)) features.push(required);
    }
  }
  return features;
}

/** `features`, and after them `others`, each of which takes the place of one with its name. */
export function overlaid<T>(
  features: readonly VListFeature<T>[],
  others: readonly VListFeature<T>[],
): VListFeature<T>[] {
  return [...features.filter((feature) => !others.some((other) => other?.name === feature?.name)), ...others];
}

/** Ties go by name, so that the order of `use` never matters. */
export function bySetupOrder<T>(one: VListFeature<T>, other: VListFeature<T>): number {
  const [first = DEFAULT_PRIORITY, second = DEFAULT_PRIORITY] = [one.priority, other.priority];
  if (first !== second) return first < second ? -1 : 1;
  return one.name < other.name ? -1 : 1;
}
