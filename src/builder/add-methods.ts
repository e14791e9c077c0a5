import type { FeatureContext } from './context.js';

export function addMethods<T>({ methods }: FeatureContext<T>, api: object): void {
  for (const [name, method] of Object.entries(api)) methods.set(name, method as () => unknown);
}
