// The code of the features, as far as the page has it. All elements share it.
import { listError, toError } from '../common/errors.js';
import type { FeatureCode } from '../contract/host.js';
import { DEFINITIONS } from '../registry/definitions.js';
import type { ElementProperties } from './properties.js';
import { retrying } from './retrying-import.js';

/** A feature's code, or the function that fetches it. */
export type CodeSource = FeatureCode<ElementProperties<unknown>> | (() => Promise<{ default: unknown }>);

const sources = new Map<string, CodeSource>(DEFINITIONS.flatMap(({ name, code }) => (code ? [[name, code]] : [])));
const requests = new Map<string, Promise<void>>();

/** Each entry calls this. A page may import several, and what one of them has at hand, none has to fetch. */
export function provideCode(given: Record<string, CodeSource>): void {
  for (const [name, source] of Object.entries(given))
    if (!codeOf(name)) sources.set(name, typeof source === 'function' ? retrying(source) : source);
}

/** `undefined` until it has come. */
export function codeOf(name: string): FeatureCode<ElementProperties<unknown>> | undefined {
  const source = sources.get(name);
  return typeof source === 'object' ? source : undefined;
}

async function fetchCode(name: string): Promise<void> {
  const source = sources.get(name);
  if (typeof source !== 'function') return;
  try {
    const code = (await source()).default as FeatureCode | undefined;
    if (!code?.attach) throw new Error('the file holds other code');
    sources.set(name, code);
  } catch (error) {
    throw listError(`the code for ${name} could not be fetched (${toError(error).message}).`, error);
  }
}

/** Rejects with the error to report. */
export function loadCode(name: string): Promise<void> {
  const request = requests.get(name) ?? fetchCode(name).finally(() => requests.delete(name));
  requests.set(name, request);
  return request;
}
