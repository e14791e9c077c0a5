import type { Capability, Host, Share } from '../../element/capability.js';
import placeholderStyles from '../../render/placeholder.css';
import { markFailedRows } from './failed-rows.js';
import failedRowStyles from './failed-rows.css';
import { withAsync } from './feature.js';
import { Loader } from './loader.js';
import { refresh } from './refresh.js';

export default {
  styles: placeholderStyles + failedRowStyles,
  attach: <T>({ element, feed }: Host<T>): Share<T> => ({
    reads: () => [feed.adapter, element.pageSize],
    features() {
      const { pageSize, config } = element;
      const adapter = config?.adapter ?? feed.adapter;
      if (!adapter) return [];
      const feature = withAsync({ pageSize, ...config?.paging, adapter, loading: config?.loading });
      return [
        {
          ...feature,
          setup(context) {
            feature.setup(context);
            const loader = context.retain('loader', () => new Loader(context));
            loader.refresh = () => void refresh(context, loader);
            markFailedRows(context, loader, () => element.words?.retry ?? 'Not loaded. Try again');
          },
        },
      ];
    },
  }),
} satisfies Capability;
