import type { FeatureCode } from '../../contract/host.js';
import type { PagingProperties } from './definition.js';
import { withAsync } from './feature.js';
import styles from './styles.css';

export default {
  styles,
  attach: ({ element, data }) => ({
    reads: () => [data.adapter, element.pageSize, element.keepRows],
    features() {
      const { pageSize, keepRows, config } = element;
      const adapter = config?.adapter ?? data.adapter;
      if (!adapter) return [];
      const words = {
        get retry() {
          return element.words?.retry;
        },
      };
      return [withAsync({ pageSize, keepRows, ...config?.paging, adapter, loading: config?.loading, words })];
    },
  }),
} satisfies FeatureCode<PagingProperties>;
