import { Memo } from '../../common/memo.js';
import type { FeatureController } from '../../contract/controller.js';
import type { FeatureCode, Host } from '../../contract/host.js';
import { readField } from '../../values/field.js';
import type { PagedUrlProperties } from './definition.js';
import { fetchPage } from './fetch-page.js';
import type { Connection } from './server.js';
import { UrlAdapter } from './url-adapter.js';

function connectionOf(host: Host<PagedUrlProperties>): Connection {
  const { element } = host;
  const { src = '', followLinks, totalPath, nextPath, previousPath } = element;
  return {
    src,
    baseUrl: document.baseURI,
    followLinks: !!followLinks,
    totalPath,
    nextPath,
    previousPath,
    warn: host.warn,
    fetch: (url, signal) => fetchPage(host, url, signal),
    idOf(item) {
      const key = element.config?.item?.key ?? element.itemKey ?? 'id';
      return typeof key === 'function' ? key(item) : readField(item, key);
    },
  };
}

export default {
  attach(host: Host<PagedUrlProperties>): FeatureController {
    const { element, data } = host;
    const memo = new Memo<UrlAdapter>();
    let adapter: UrlAdapter | undefined;

    return {
      hostUpdate() {
        if (data.kind !== 'paged-url') return memo.forget();
        const inputs = [data.identity, element.followLinks, element.totalPath, element.nextPath, element.previousPath];
        adapter = memo.get(inputs, () => new UrlAdapter(connectionOf(host), () => element.pageSize));
        data.adapter = adapter;
      },
      onEdit: () => adapter?.noteEdit(),
      onReload() {
        adapter?.noteReload();
        return () => undefined;
      },
    };
  },
} satisfies FeatureCode<PagedUrlProperties>;
