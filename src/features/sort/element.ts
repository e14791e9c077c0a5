import { Memo } from '../../common/memo.js';
import type { FeatureController } from '../../contract/controller.js';
import type { FeatureCode, Host } from '../../contract/host.js';
import { warnOfMissingFields } from '../../values/field-check.js';
import type { SortProperties } from './definition.js';
import { sortConfigOf, sortsOf, withSort } from './feature.js';

export default {
  attach(host: Host<SortProperties>): FeatureController {
    const { element, data } = host;
    const named = new Memo<string[]>();

    return {
      reads: () => [JSON.stringify(element.sortBy)],
      features: () => [withSort({ by: element.sortBy, ...sortConfigOf(element.config?.sort) })],
      hostUpdated() {
        const { sortBy, columns, config } = element;
        // A server, or a comparator, may know keys that are no fields.
        if (!sortBy || data.adapter || config?.sort) return;
        const hasComparator = (key: string): boolean =>
          Array.isArray(columns) &&
          columns.some((column: { key: string }) => column.key === key && 'compare' in column);
        const keys = named.get([JSON.stringify(sortBy)], () =>
          sortsOf('sort-by', sortBy).flatMap(({ key }) => (hasComparator(key) ? [] : key)),
        );
        warnOfMissingFields(host, { owner: keys, subject: 'sort-by names', fields: keys, setting: 'sort-by' });
      },
      onEdit: (wasEmpty) => wasEmpty && element.sortBy && host.changed('items'),
    };
  },
} satisfies FeatureCode<SortProperties>;
