import { readField } from '../../common/field.js';
import type { AdapterResponse, VListAdapter } from '../../index.js';
import { download, type Download } from './download.js';

const SLOT = /\{(offset|limit|page|cursor)\}/g;
/** Where APIs put their paging fields. */
const WRAPPERS = ['', 'meta.', 'pagination.', 'paging.', 'pageInfo.', 'info.', 'data.'];

export function isPagedUrl(url: string): boolean {
  return url.search(SLOT) >= 0;
}

function fieldOf(data: unknown, names: string[]): unknown {
  if (Array.isArray(data)) return undefined;
  return names
    .flatMap((name) => WRAPPERS.map((wrapper) => readField(data, wrapper + name)))
    .find((value) => value !== undefined && value !== null);
}

function totalOf({ data, headers }: Download): number | undefined {
  // Content-Range ends in "/total", or in "/*" where the total is unknown.
  const fromRange = /\/(\d+)\s*$/.exec(headers.get('content-range') ?? '')?.[1];
  const candidates = [
    fieldOf(data, ['total', 'totalCount', 'total_count']),
    headers.get('x-total-count'),
    fromRange,
    fieldOf(data, ['count']),
  ];
  const total = candidates.find((value) => /^\d+$/.test(String(value)));
  return total === undefined ? undefined : Number(total);
}

/** Reads a URL with `{offset}`, `{limit}`, `{page}` or `{cursor}` in it. */
export function createUrlAdapter(
  pattern: string,
  itemsPath: string | undefined,
  pageSize: number,
): VListAdapter<unknown> {
  const byNumber = pattern.includes('{page}') && !pattern.includes('{offset}');
  const byCursor = pattern.includes('{cursor}');
  const isSeekable = pattern.includes('{offset}') || byNumber;
  /** The size of the server's pages, which its first one shows. Page numbers mean nothing without it. */
  let servedSize: number | undefined;

  const get = (values: Record<string, string | number>, signal: AbortSignal): Promise<Download> =>
    download(
      pattern.replace(SLOT, (_, name: string) => encodeURIComponent(values[name] ?? '')),
      itemsPath,
      signal,
    );

  return {
    async read({ offset, limit, cursor = '', signal }): Promise<AdapterResponse<unknown>> {
      if (byNumber && offset) servedSize ??= (await get({ page: 1, limit: pageSize }, signal)).items.length || pageSize;
      const size = servedSize ?? pageSize;
      const file = await get(
        { offset, limit: byNumber ? pageSize : limit, page: Math.floor(offset / size) + 1, cursor },
        signal,
      );
      if (byNumber && !offset) servedSize = file.items.length || undefined;

      const items = byNumber ? file.items.slice(offset % size) : file.items;
      const next = byCursor
        ? fieldOf(file.data, ['nextCursor', 'next_cursor', 'endCursor', 'cursor', 'next'])
        : undefined;
      const more = fieldOf(file.data, ['hasMore', 'has_more', 'hasNextPage']);
      const hasNext = (typeof next === 'string' && next !== '') || typeof next === 'number';
      return {
        items,
        // A total would invite reading from the middle, which a cursor alone cannot do.
        total: isSeekable ? totalOf(file) : undefined,
        cursor: hasNext ? String(next) : undefined,
        hasMore: typeof more === 'boolean' ? more : isSeekable ? undefined : hasNext,
      };
    },
  };
}
