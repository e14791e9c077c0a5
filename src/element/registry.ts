import { listError, toError } from '../common/errors.js';
import type { Capability } from './capability.js';
import { CAPABILITY_NAMES, type CapabilityName } from './needs.js';

type Module = { default: Capability };

/** Each capability, or how to get it. */
export type Sources = Record<CapabilityName, Capability | (() => Promise<Module>)>;

const sources: Partial<Sources> = {};
/** The capabilities that came with an entry. */
const provided = new Set<string>();
const requests = new Map<CapabilityName, Promise<void>>();
const failures = new Map<CapabilityName, number>();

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

/** Chromium remembers a failed import and never asks again, but its message names the URL, which can be varied. */
async function importAgain(error: Error, attempt: number): Promise<Module> {
  const [, address] = /imported module: (https?:\S+)$/.exec(error.message) ?? [];
  if (!address || !attempt) throw error;
  const url = new URL(address);
  url.searchParams.set('attempt', `${attempt}`);
  return import(/* @vite-ignore */ /* webpackIgnore: true */ url.href) as Promise<Module>;
}

async function request(name: CapabilityName): Promise<void> {
  const attempt = failures.get(name) ?? 0;
  try {
    const load = sources[name] as () => Promise<Module>;
    const { default: capability } = await load().catch((error: Error) => importAgain(error, attempt));
    if (!capability?.attach) throw new Error('the file holds other code');
    sources[name] = capability;
  } catch (error) {
    failures.set(name, attempt + 1);
    throw listError(`the code for ${name} could not be fetched (${toError(error).message}).`, error);
  }
}

/** All the elements of a page share one request. */
export function loadCapability(name: CapabilityName): Promise<void> {
  const pending = requests.get(name) ?? request(name).finally(() => requests.delete(name));
  requests.set(name, pending);
  return pending;
}
