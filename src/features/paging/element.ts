import type { FeatureCode } from '../../contract/host.js';
import { signStyles, withElementSigns } from '../edges/element-signs.js';
import type { PagingProperties } from './definition.js';
import { pagingFeature } from './feature.js';
import styles from './styles.css';

export default {
  styles: styles + signStyles,
  attach: (host) => ({
    reads: () => [host.data.adapter, host.element.pageSize, host.element.keepRows],
    features() {
      const { element, data } = host;
      const { pageSize, keepRows, config } = element;
      const adapter = config?.adapter ?? data.adapter;
      if (!adapter) return [];
      const words = {
        get retry() {
          return element.words?.retry;
        },
      };
      const options = { pageSize, keepRows, ...config?.paging, adapter, loading: config?.loading, words };
      // A call of the element builds its list first, so a jump would always come after the first request.
      return [withElementSigns(pagingFeature(options, { putsOffFirstRead: true }), host)];
    },
  }),
} satisfies FeatureCode<PagingProperties>;
