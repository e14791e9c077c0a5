import type { Warn } from '../../common/errors.js';
import type { Download } from '../../reading/download.js';
import { readPagingFields } from '../../reading/paging-fields.js';

/** Warns where an answer that is taken for a whole file tells of a next page. */
export function warnOfNextPage(src: string, file: Download, warn: Warn): void {
  const { hasMore, ways, total = 0, pageCount, pageLength } = readPagingFields(file);
  // A total with no word of pages beside it may be the sum of an invoice.
  const isPartOfTotal = total > file.items.length && (pageCount ?? pageLength) !== undefined;
  if (hasMore ?? (ways ? ways.length > 0 : isPartOfTotal))
    warn(`${src} has more pages. Use follow-links, {page} or {cursor}.`, 'follow-links');
}
