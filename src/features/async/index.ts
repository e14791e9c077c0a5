import { check } from '../../common/errors.js';
import { checkFunction, type VListItem } from '../../engine/config.js';
import type { VListFeature } from '../../engine/feature.js';
import type { AsyncMethods } from '../../engine/methods.js';
import { useRestorer } from '../../engine/restorer.js';
import type { AsyncConfig } from './adapter.js';
import { Loader } from './loader.js';

function checkCount(field: string, value: number | undefined, least: number): void {
  const isValid = value === undefined || value === Infinity || (Number.isInteger(value) && value >= least);
  check(isValid, `withAsync ${field}`, value, `a whole number, ${least} or more`);
}

/** Reads the items page by page from an adapter. */
export function withAsync<T = VListItem>(config: AsyncConfig<T>): VListFeature<T, AsyncMethods> {
  return {
    name: 'withAsync',
    priority: 20,
    methods: ['retry'],
    check() {
      checkFunction('withAsync adapter.read', config?.adapter?.read);
      checkCount('pageSize', config.pageSize === Infinity ? NaN : config.pageSize, 1);
      checkCount('maxCachedItems', config.maxCachedItems, 0);
      checkCount('total', config.total, 0);
    },
    setup({ engine, methods, emitter, dom, destroyHandlers }) {
      const { parts, place, model } = engine;
      const { adapter, pageSize = 50, total } = config;
      const loader = engine.retain('loader', () => new Loader(engine));
      const { pages } = loader;
      const old = (loader.config as AsyncConfig<T> | undefined)?.adapter;
      loader.config = config;
      pages.pageSize = pageSize;
      model.source = pages.source;
      if (old !== adapter && (adapter.key === undefined || adapter.key !== old?.key)) {
        loader.reset(total);
        if (old) engine.jumps.toBeginning(place.reverse);
      }

      useRestorer(engine);
      parts.snapshotters.push({
        begin(snapshot) {
          loader.isPaused = false;
          // The snapshot's total lets the first read be that of its own page.
          const { source } = pages;
          if (!source.total && snapshot.total && snapshot.index)
            engine.replace(() => loader.reset(snapshot.total, 'guessed'));
        },
      });
      parts.reload = (skipInitialLoad) => {
        engine.replace(() => loader.reset(total));
        loader.isPaused = skipInitialLoad;
        const quiet = loader.whenQuiet();
        engine.events.defer(loader.pump);
        return quiet;
      };
      parts.sortRemotely = (sort) => {
        if (sort?.key === loader.sort?.key && sort?.direction === loader.sort?.direction) return;
        loader.sort = sort;
        engine.replace(() => loader.reset(pages.knownTotal));
      };

      parts.frameHandlers.push(loader.pump);
      parts.connectors.push(() => {
        // A visible list pumps in its first frame; this is for one that is hidden.
        engine.events.defer(() => engine.frame.isVisible || model.source !== pages.source || loader.pump());
        // Coming to rest draws no frame.
        return emitter.on('scroll:idle', loader.pump);
      });
      methods.set('retry', () => loader.retry());
      destroyHandlers.push(() => {
        dom.viewport.removeAttribute('aria-busy');
        // Reads go on through a reconfiguration that keeps this feature.
        if (engine.isDestroyed) loader.stop();
        else engine.events.defer(() => engine.parts.reload || loader.stop());
      });
    },
  };
}
