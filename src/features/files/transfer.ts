import type { Host } from '../../contract/host.js';
import type { Services } from '../../contract/services.js';
import { Transfer, type TransferOptions } from '../../reading/download.js';
import { languageOf } from '../../values/language.js';
import csv, { type CsvProperties } from '../csv/definition.js';
import parsers from '../parsers/definition.js';
import type { FilesProperties } from './definition.js';

/** Starts to read an answer by the element's settings. JSON needs no further code. That for the rest is fetched on demand. */
export function startTransfer(
  host: Host,
  request: Promise<Response>,
  options: Pick<TransferOptions, 'name' | 'signal' | 'isPage' | 'onProgress'>,
): Transfer {
  const { element } = host as Host<FilesProperties & CsvProperties>;
  const { encoding, itemsPath, delimiter, headerLine } = element;
  return new Transfer(request, {
    ...options,
    encoding,
    itemsPath,
    hasDelimitedSettings: !!delimiter || headerLine !== undefined,
    language: () => languageOf(element),
    *readDelimited(text, reading) {
      if (!host.services.readDelimited) yield host.load(csv);
      return yield* (host.services as Services).readDelimited(text, reading);
    },
    async search(data) {
      await host.load(parsers);
      return (host.services as Services).findItems(data, itemsPath);
    },
  });
}
