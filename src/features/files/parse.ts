import type { Host } from '../../contract/host.js';
import type { Services } from '../../contract/services.js';
import type { Parsed } from '../../reading/download.js';
import parsers from '../parsers/definition.js';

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

/** Plain JSON needs no code of ours. That for other formats, and for finding faults, comes when a file calls for it. */
export async function parseFetched(host: Host, text: string, contentType = ''): Promise<Parsed> {
  const loadParsers = async (): Promise<Services> => {
    await host.load(parsers);
    return host.services as Services;
  };
  const data = parsePlain(text) ?? (await (await loadParsers()).parseFile(text, contentType));
  return { data, search: async (path) => (await loadParsers()).findItems(data, path) };
}
