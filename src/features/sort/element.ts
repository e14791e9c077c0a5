import { warnOfMissingFields } from '../../values/field-check.js';
import { Memo } from '../../common/memo.js';
import type { Capability, Host, Share } from '../../contract/host.js';
import { sortFeature, sortsOf } from './feature.js';

export default {
  attach<T>(host: Host<T>): Share<T> {
    const { element, values, feed } = host;
    const named = new Memo<string[]>();
    /** What a table's header has sorted rests while another layout is shown. */
    const isOn = (): boolean =>
      host.wishes.layout === 'table' || !!(element.sortBy ?? element.config?.sort ?? values.get('isSorted'));
    return {
      reads: () => [isOn(), JSON.stringify(element.sortBy)],
      features() {
        const given = element.config?.sort;
        const own =
          typeof given === 'string' || Array.isArray(given) ? { by: given } : typeof given === 'object' && given;
        return isOn() ? [sortFeature<T>({ by: element.sortBy, ...own })] : [];
      },
      afterSync() {
        const { sortBy, columns, config } = element;
        // A server, or a comparator, may know keys that are no fields.
        if (!sortBy || feed.adapter || config?.sort) return;
        const hasComparator = (key: string): boolean =>
          Array.isArray(columns) &&
          columns.some((column: { key: string }) => column.key === key && 'compare' in column);
        const keys = named.get([JSON.stringify(sortBy)], () =>
          sortsOf('sort-by', sortBy).flatMap(({ key }) => (hasComparator(key) ? [] : key)),
        );
        warnOfMissingFields(keys, 'sort-by names', keys, host);
      },
      onEdit: (wasEmpty) => wasEmpty && element.sortBy && host.changed('items'),
    };
  },
} satisfies Capability;
