import type { Capability } from './capability.js';
import { CAPABILITY_NAMES, type CapabilityName } from './needs.js';

export type Module = { default: Capability };

/** Each capability, or how to get it. */
export type Sources = Record<CapabilityName, Capability | (() => Promise<Module>)>;

export const sources: Partial<Sources> = {};
/** The capabilities that came with an entry. */
const provided = new Set<string>();

/** A page may import several entries. What one of them has at hand, none has to fetch. */
export function provide(given: Sources): void {
  for (const name of CAPABILITY_NAMES) {
    if (!capabilityOf(name)) sources[name] = given[name];
    if (typeof given[name] === 'object') provided.add(name);
  }
}

export function isProvided(name: string): boolean {
  return provided.has(name);
}

/** `undefined` until its code has come. */
export function capabilityOf(name: CapabilityName): Capability | undefined {
  const source = sources[name];
  return typeof source === 'object' ? source : undefined;
}

/** An entry whose code comes on demand puts here how to fetch it. The promise rejects with the error to report. */
export const loading = {} as { load(name: CapabilityName): Promise<void> };
