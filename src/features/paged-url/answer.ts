import { readField } from '../../values/field.js';
import { readCount } from '../../common/numbers.js';
import type { Download } from '../../reading/download.js';

/** The objects in which APIs put their paging fields. A total in any other is a total of something else. */
const WRAPPER = /meta|pag|info|links|cursors|^(data|result)$/;

const WAY_ON = /^next|continu|after$|marker|^(offset|bookmark|scrollid)$/;

/** What an answer says of the pages. */
export interface Answer {
  items: unknown[];
  /** Where it came from, after any redirects. */
  url?: string;
  total?: number | undefined;
  hasMore?: boolean | undefined;
  /** The next cursor or URL. Empty where the answer has a place for one, and nothing in it. */
  next?: string | undefined;
  /** Whether a field with a name that is not known looks like the way to a next page. */
  hintsAtMore?: boolean;
  pageCount?: number | undefined;
  /** The number that the server gives this page. */
  pageNumber?: number | undefined;
}

/** The headers and the fields beside the items, the shallowest first, by the letters of their names with no prefix. */
function fieldsOf({ data, headers }: Download): [name: string, value: unknown][] {
  const fields: [string, unknown][] = [
    ['data', data],
    ['data', Object.fromEntries(headers)],
  ];
  for (const [holder, inner] of fields) {
    if (!WRAPPER.test(holder) || !inner || typeof inner !== 'object' || Array.isArray(inner)) continue;
    for (const [name, value] of Object.entries(inner))
      fields.push([name.toLowerCase().replace(/^x-(wp-)?|[^a-z]/g, ''), value]);
  }
  return fields;
}

/** A link may be an object with an `href`. */
function textOf(value: unknown): string {
  const target = readField(value, 'href') ?? value;
  return typeof target === 'string' || typeof target === 'number' ? `${target}` : '';
}

export function readAnswer(file: Download, url: string, totalPath?: string, nextPath?: string): Answer {
  const { items, data, headers } = file;
  const fields = fieldsOf(file);
  const valuesOf = (...patterns: RegExp[]): unknown[] =>
    patterns.flatMap((pattern) => fields.filter(([name]) => pattern.test(name)).map(([, value]) => value));
  const countIn = (...values: unknown[]): number | undefined =>
    values.map(readCount).find((count) => count !== undefined);

  const links = headers.get('link') ?? '';
  const found = valuesOf(/^(next|end)(page)?(cursor|token)$/, /^cursor$/, /^(odata)?next(page)?(link|url)?$/);
  if (/rel="?(next|prev|first)/.test(links)) found.push(/<([^>]*)>[^<]*rel="?next/.exec(links)?.[1]);

  const named = nextPath ? readField(data, nextPath) : undefined;
  const nexts = named === undefined ? found : [named];
  return {
    items,
    url,
    total: totalPath
      ? countIn(readField(data, totalPath))
      : countIn(
          ...valuesOf(/^(total(count|items|elements|results|size)?|odatacount)$/),
          totalInRange(headers),
          // These names are also given to the length of the page.
          ...valuesOf(/^count$/, /^items$/).filter((count) => items.length && Number(count) > items.length),
        ),
    hasMore: valuesOf(/^has(more|next)(page)?$/).find((value) => typeof value === 'boolean'),
    next: nexts.length ? (nexts.map(textOf).find(Boolean) ?? '') : undefined,
    hintsAtMore: valuesOf(WAY_ON).some((value) => value && typeof value === 'string'),
    pageCount: countIn(...valuesOf(/^(totalpages|lastpage|pages)$/)),
    pageNumber: countIn(...valuesOf(/^(page)?number$/)),
  };
}

/** Content-Range ends in "/total", or in "/*" where the total is unknown. */
export function totalInRange(headers: Headers): number | undefined {
  return readCount(headers.get('content-range')?.split('/')[1]);
}
