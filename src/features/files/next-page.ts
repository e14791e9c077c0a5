import type { Warn } from '../../common/errors.js';
import type { Download } from '../../reading/download.js';

/** Warns where an answer that is taken for a whole file tells of a next page. */
export function warnOfNextPage(src: string, { data, headers }: Download, warn: Warn): void {
  const beside = JSON.stringify(data, (_, value: unknown) => (Array.isArray(value) ? 0 : value));
  if (/rel="?next|[".]next\w*":("[^"]|{)|more":true/i.test(beside + headers.get('link')))
    warn(`${src} has more pages. Use follow-links, {page} or {cursor}.`, 'follow-links');
}
