import type { Capability, Host, Share } from '../../contract/host.js';
import placeholderStyles from '../../core/render/placeholder.css';
import failedRowStyles from './styles.css';
import { withPaging } from './whole-feature.js';

export default {
  styles: placeholderStyles + failedRowStyles,
  attach: <T>({ element, feed }: Host<T>): Share<T> => ({
    reads: () => [feed.adapter, element.pageSize],
    features() {
      const { pageSize, config } = element;
      const adapter = config?.adapter ?? feed.adapter;
      if (!adapter) return [];
      return [
        withPaging({ pageSize, ...config?.paging, adapter, loading: config?.loading }, () => element.words?.retry),
      ];
    },
  }),
} satisfies Capability;
