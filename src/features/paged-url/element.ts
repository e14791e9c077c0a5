import { Memo } from '../../common/memo.js';
import { warnOnce } from '../../common/warn-once.js';
import type { VListAdapter } from '../../contract/adapter.js';
import type { Reader } from '../paging/page.js';
import type { Capability, Host, Share } from '../../contract/host.js';
import { withFetchOptions } from './fetch-options.js';
import { Server } from './server.js';
import { createReader } from './url-adapter.js';

export default {
  attach<T>(host: Host<T>): Share<T> {
    const { element, feed } = host;
    const adapter = new Memo<VListAdapter<unknown>>();
    /** What has been learned of the pages holds for one order and one selection of the items, until a reload. */
    const reader = new Memo<Reader>();
    let server: Server<T> | undefined;
    host.requests.complete = (url, own) => withFetchOptions(element, url, own);
    return {
      beforeSync() {
        if (feed.kind !== 'paged-url') return adapter.forget();
        feed.adapter = adapter.get([feed.identity, element.followLinks, element.totalPath, element.nextPath], () => {
          const own = (server = new Server(host));
          return {
            read(params) {
              const { pageSize } = element;
              if (params.sort && !/\{(sort|direction)\}/.test(own.pattern))
                warnOnce(own, 'a src that is read page by page needs {sort} in it to be sorted.', '');
              const inputs = [own, pageSize, params.filter, JSON.stringify(params.sorts)];
              return reader.get(inputs, () => createReader(own, pageSize))(params);
            },
          };
        }) as VListAdapter<T>;
      },
      // It moves items to other places on the server too.
      onEdit: () => server?.forget(),
      onReload() {
        reader.forget();
        return () => undefined;
      },
    };
  },
} satisfies Capability;
