import { readField } from '../../common/field.js';
import { readCount } from '../../common/numbers.js';
import type { AdapterResponse, VListAdapter } from '../../index.js';
import { download, type Download } from './download.js';

const SLOT = /\{(offset|limit|page|cursor|sort|direction)\}/g;
/** Where APIs put their paging fields. */
const WRAPPERS = ['', 'meta.', 'pagination.', 'paging.', 'pageInfo.', 'info.', 'data.'];

export function isPagedUrl(url: string): boolean {
  return /\{(offset|limit|page|cursor)\}/.test(url);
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
  return candidates.map(readCount).find((total) => total !== undefined);
}

/** Reads a URL with `{offset}`, `{limit}`, `{page}` or `{cursor}` in it. */
export function createUrlAdapter(
  pattern: string,
  itemsPath: string | undefined,
  getPageSize: () => number,
): VListAdapter<unknown> {
  const byNumber = pattern.includes('{page}') && !pattern.includes('{offset}');
  const byCursor = pattern.includes('{cursor}');
  const isSeekable = pattern.includes('{offset}') || byNumber;
  /** The size of the server's pages, by the size asked for. Page numbers mean nothing until the first page has shown it. */
  const servedSizes = new Map<number, number>();

  return {
    async read({ offset, limit, cursor = '', signal, sort }): Promise<AdapterResponse<unknown>> {
      const pageSize = getPageSize();
      const get = async (page: number): Promise<Download> => {
        const values: Record<string, string | number | undefined> = {
          offset,
          limit: byNumber ? pageSize : limit,
          page,
          cursor,
          sort: sort?.key,
          direction: sort?.direction,
        };
        const url = pattern.replace(SLOT, (_, name: string) => encodeURIComponent(values[name] ?? ''));
        const file = await download(url, itemsPath, signal);
        if (byNumber && page === 1) servedSizes.set(pageSize, file.items.length || pageSize);
        return file;
      };
      if (byNumber && offset && !servedSizes.has(pageSize)) await get(1);
      const size = servedSizes.get(pageSize) ?? pageSize;
      const file = await get(Math.floor(offset / size) + 1);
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
