import { builtIn } from '../../builder/built-in.js';
import type { FeatureContext } from '../../builder/context.js';
import type { VListFeature } from '../../builder/feature.js';
import type { AsyncMethods } from '../../builder/methods.js';
import { toBeginning } from '../../builder/moving.js';
import { checkFunction } from '../../common/checks.js';
import { check } from '../../common/errors.js';
import type { VListAdapter } from '../../contract/adapter.js';
import type { VListItem } from '../../core/data/model.js';
import { withSigns } from '../edges/signs.js';
import type { AsyncConfig, LoadingConfig } from './adapter.js';
import { Changeover } from './changeover.js';
import { markFailedRows } from './failed-rows.js';
import { PagedJumps } from './jumps.js';
import { Loader } from './loader.js';
import { refresh } from './refresh.js';
import { Restoring } from './restoring.js';
import { Seeker } from './seeker.js';

function checkCount(field: string, value: number | undefined, least: number): void {
  const isValid = value === undefined || value === Infinity || (Number.isInteger(value) && value >= least);
  check(isValid, `withAsync ${field}`, value, `a whole number, ${least} or more`);
}

/** Reads the items page by page from an adapter. */
export function withAsync<T = VListItem>(config: AsyncConfig<T>): VListFeature<T, AsyncMethods> {
  return pagingFeature(config, { putsOffFirstRead: false });
}

export function pagingFeature<T>(
  config: AsyncConfig<T>,
  { putsOffFirstRead }: { putsOffFirstRead: boolean },
): VListFeature<T, AsyncMethods> {
  const { adapter, storage, pageSize = storage?.chunkSize ?? 50, total } = config ?? {};
  return builtIn({
    name: 'withAsync',
    phase: 'source',
    methods: ['retry'],
    requires: [withSigns({ getWords: () => config.words })],
    options: [
      config,
      'adapter pageSize maxCachedItems total autoLoad keepRows words',
      { loading: 'cancelThreshold preloadThreshold preloadAhead', storage: 'chunkSize' },
    ],
    check() {
      checkFunction('withAsync adapter.read', adapter?.read);
      checkCount('pageSize', pageSize === Infinity ? NaN : pageSize, 1);
      checkCount('maxCachedItems', config.maxCachedItems, 0);
      checkCount('total', total, 0);
    },
    setup(context: FeatureContext<T>) {
      const { frame, points, events, emitter, extend, replace } = context;
      const loader = context.retain('vlist:loader', () => new Loader(context));
      const changeover = context.retain('vlist:changeover', () => new Changeover(context, loader));
      const seeker = context.retain('vlist:seeker', () => new Seeker(context, loader));
      const jumps = context.retain('vlist:paged jumps', () => new PagedJumps(context, loader, seeker));
      const restoring = context.retain('vlist:restoring', () => new Restoring(context, loader, seeker));
      const { pages } = loader;
      const old = (loader.config as AsyncConfig<T> | undefined)?.adapter;
      loader.config = config;
      pages.pageSize = pageSize;
      extend('view', {
        step: () => pages.source,
        reload({ skipInitialLoad = false, keepRows }) {
          loader.endSeek();
          if (keepRows && !skipInitialLoad) {
            loader.isPaused = false;
            const refreshed = loader.whenQuiet();
            if (changeover.isStale) changeover.start(false);
            else void refresh(context, loader, seeker);
            return refreshed;
          }
          toBeginning(context, context.config.reverse);
          replace(() => loader.reset(total));
          loader.isPaused = skipInitialLoad;
          const quiet = loader.whenQuiet();
          events.defer(loader.pump);
          return quiet;
        },
        ask(changes) {
          const old = loader.query;
          const query = (loader.query = { ...old, ...changes });
          if (JSON.stringify(query) === JSON.stringify(old)) return;
          loader.endSeek();
          // Another filter has other rows, and another total.
          const scope = query.filter || query.facets ? JSON.stringify([query.filter, query.facets]) : '';
          const isSameScope = scope === pages.source.scope.query;
          replace(() => {
            if (!isSameScope) pages.source.scope = { query: scope };
            if (changeover.keepsRows) return changeover.start(isSameScope);
            const waits = loader.isPaused && config.autoLoad === false;
            loader.reset(isSameScope ? pages.knownTotal : undefined);
            loader.isPaused = waits;
          });
        },
        isBehind: () => changeover.isStale,
        whenAnswered: changeover.whenAnswered,
        beyond: (edge) => loader.beyond(edge),
        retryBeyond: (edge) => loader.retry(edge),
        arrivals: loader.arrivals,
        seekId(id, arrive) {
          restoring.giveUp();
          return jumps.toId(id, arrive);
        },
        seekEdge: (edge, arrive) => jumps.toEdge(edge, arrive),
        seekStateAt: (edge) => loader.call.stateAt(edge),
        isSeeking: () => loader.isSeeking,
        endSeek: () => loader.endSeek(),
      });
      if (old !== adapter && (adapter.key === undefined || adapter.key !== old?.key)) {
        pages.source.scope = { ...pages.source.scope };
        pages.takesAround = false;
        loader.endSeek();
        replace(() => loader.reset(total));
        loader.isPaused = config.autoLoad === false;
        if (putsOffFirstRead) loader.putOffFirstRead();
        if (old) toBeginning(context, context.config.reverse);
      }

      restoring.attach(context);
      extend('frame', {
        onFrame: loader.pump,
        connect() {
          // A sort that has been taken off the list cannot say so itself.
          if (!points.view.sorter) points.view.ask?.({ sorts: [] });
          // A visible list pumps in its first frame; this is for one that is hidden.
          events.defer(() => frame.isVisible || context.model.source !== pages.source || loader.pump());
          // Coming to rest draws no frame.
          return emitter.on('scroll:idle', loader.pump);
        },
      });
      markFailedRows(context, loader, () => config.words?.retry ?? 'Not loaded. Try again');
      context.methods.set('retry', () => loader.retry());
      context.destroyHandlers.push(() => {
        // Reads go on through a reconfiguration that keeps this feature.
        if (context.uses('withAsync')) return;
        context.dom.viewport.removeAttribute('aria-busy');
        loader.endSeek();
        loader.stop();
      });
    },
  });
}

export type PagingOptions = Pick<AsyncConfig<unknown>, 'pageSize' | 'maxCachedItems' | 'total' | 'keepRows'>;

export function fromConfig<T>(config: {
  adapter?: VListAdapter<T> | undefined;
  loading?: LoadingConfig | undefined;
  paging?: PagingOptions | undefined;
}): VListFeature<T> | undefined {
  const { adapter, loading, paging } = config;
  return adapter && withAsync({ ...paging, adapter, loading });
}
