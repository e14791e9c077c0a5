import type { readDelimited } from '../../reading/delimited.js';
import type { Parsed } from '../../reading/download.js';
import type { findItems } from '../../reading/find-items.js';

export type ReaderName = 'parsers' | 'delimited';

/** The code for formats, which comes in pieces as files call for it. */
export interface Readers {
  /** Reads a fetched file that is not plain JSON. */
  parseFile?(text: string, contentType: string): Promise<unknown>;
  findItems?: typeof findItems;
  readDelimited?: typeof readDelimited;
}

export interface ReaderHost {
  /** `undefined` until its code has come. */
  readerOf(name: ReaderName): Readers | undefined;
  loadCode(name: ReaderName): Promise<void>;
}

/** A whole number that may lie above 2^53, which `JSON.parse` would round. */
const LONG_NUMBER = /[:,[]\s*-?(9|\d\d)\d{15}/;

function parsePlain(text: string): unknown {
  try {
    const data: unknown = JSON.parse(text);
    // A lone string or number may be the header of a CSV file.
    return typeof data === 'object' && !LONG_NUMBER.test(text) ? data : undefined;
  } catch {
    return undefined;
  }
}

export async function loadReader(host: ReaderHost, name: ReaderName): Promise<Required<Readers>> {
  if (!host.readerOf(name)) await host.loadCode(name);
  return host.readerOf(name) as Required<Readers>;
}

/** Plain JSON needs no code of ours. That for other formats, and for finding faults, comes when a file calls for it. */
export async function parseFetched(host: ReaderHost, text: string, contentType = ''): Promise<Parsed> {
  const parsers = (): Promise<Required<Readers>> => loadReader(host, 'parsers');
  const data = parsePlain(text) ?? (await (await parsers()).parseFile(text, contentType));
  return { data, search: async (path) => (await parsers()).findItems(data, path) };
}
