import type { Capability } from '../contract/host.js';
import type { CodeWait, Waiter } from './code-wait.js';
import type { CapabilityName } from './needs.js';

export type Module = { default: Capability };

/** Each capability, or how to get it. */
export type Sources = Record<CapabilityName, Capability | (() => Promise<Module>)>;

export const sources: Partial<Sources> = {};
/** The capabilities that came with an entry. */
export const provided = new Set<string>();

/** A page may import several entries. What one of them has at hand, none has to fetch. */
export function provide(given: Sources): void {
  for (const name of Object.keys(given) as CapabilityName[]) {
    if (!capabilityOf(name)) sources[name] = given[name];
    if (typeof given[name] === 'object') provided.add(name);
  }
}

/** `undefined` until its code has come. */
export function capabilityOf(name: CapabilityName): Capability | undefined {
  const source = sources[name];
  return typeof source === 'object' ? source : undefined;
}

/** An entry whose code comes on demand puts here how to fetch it and wait for it. `load` rejects with the error to report. */
export const loading = {} as { load(name: CapabilityName): Promise<void>; waitOf?<T>(waiter: Waiter<T>): CodeWait<T> };
