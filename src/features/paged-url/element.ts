import { Memo } from '../../common/memo.js';
import type { VListAdapter } from '../../contract/adapter.js';
import type { FeatureController } from '../../contract/controller.js';
import type { FeatureCode, Host } from '../../contract/host.js';
import type { Reader } from '../paging/page.js';
import type { PagedUrlProperties } from './definition.js';
import { Server } from './server.js';
import { createReader } from './url-adapter.js';

export default {
  attach(host: Host<PagedUrlProperties>): FeatureController {
    const { element, data } = host;
    const adapter = new Memo<VListAdapter<unknown>>();
    /** What has been learned of the pages holds for one order and one selection of the items, until a reload. */
    const reader = new Memo<Reader>();
    let server: Server | undefined;

    return {
      hostUpdate() {
        if (data.kind !== 'paged-url') return adapter.forget();
        data.adapter = adapter.get([data.identity, element.followLinks, element.totalPath, element.nextPath], () => {
          const own = (server = new Server(host));
          return {
            read(params) {
              const { pageSize } = element;
              if (params.sort && !/\{(sort|direction)\}/.test(own.pattern))
                host.warn('a src that is read page by page needs {sort} in it to be sorted.', 'src');
              const inputs = [own, pageSize, params.filter, JSON.stringify(params.sorts)];
              return reader.get(inputs, () => createReader(own, pageSize))(params);
            },
          };
        });
      },
      // It moves items to other places on the server too.
      onEdit: () => server?.forget(),
      onReload() {
        reader.forget();
        return () => undefined;
      },
    };
  },
} satisfies FeatureCode<PagedUrlProperties>;
