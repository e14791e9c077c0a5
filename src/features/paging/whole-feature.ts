import type { VListFeature } from '../../builder/feature.js';
import type { AsyncConfig } from './adapter.js';
import { markFailedRows } from './failed-rows.js';
import { withAsync } from './feature.js';
import { Loader } from './loader.js';
import { refresh } from './refresh.js';

/** `withAsync`, with `keepRows` and a button for each page that failed. */
export function withPaging<T>(config: AsyncConfig<T>, getRetryWords?: () => string | undefined): VListFeature<T> {
  const feature = withAsync(config);
  return {
    ...feature,
    setup(context) {
      feature.setup(context);
      const loader = context.retain('loader', () => new Loader(context));
      const { reload } = context.points.view;
      context.extend('view', {
        async reload(options) {
          if (!options.keepRows || options.skipInitialLoad) return reload?.(options);
          loader.isPaused = false;
          const quiet = loader.whenQuiet();
          void refresh(context, loader);
          return quiet;
        },
      });
      markFailedRows(context, loader, () => getRetryWords?.() ?? 'Not loaded. Try again');
    },
  };
}
