import { listError, toError } from '../common/errors.js';
import { CodeWait } from './code-wait.js';
import { EarlyRequests } from './early-requests.js';
import type { CapabilityName } from './needs.js';
import { loading, type Module, provide, type Sources, sources } from './feature-code.js';
import { requesting } from './requests.js';

const requests = new Map<CapabilityName, Promise<void>>();
const failures = new Map<CapabilityName, number>();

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
function loadCapability(name: CapabilityName): Promise<void> {
  const pending = requests.get(name) ?? request(name).finally(() => requests.delete(name));
  requests.set(name, pending);
  return pending;
}

/** Has elements fetch what `given` only says how to get. */
export function provideOnDemand(given: Sources): void {
  provide(given);
  loading.load = loadCapability;
  loading.waitOf = (waiter) => new CodeWait(waiter);
  requesting.Requests = EarlyRequests;
}
