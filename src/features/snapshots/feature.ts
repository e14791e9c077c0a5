import { builtIn } from '../../builder/built-in.js';
import type { FeatureContext } from '../../builder/context.js';
import type { VListFeature } from '../../builder/feature.js';
import type { SnapshotMethods } from '../../builder/methods.js';
import { listen, windowOf } from '../../common/listen.js';
import type { VListItem } from '../../core/data/model.js';
import type { ScrollSnapshot } from '../../core/scroll/snapshot.js';
import { isSnapshot, type Restorer, useRestorer } from './restorer.js';
import { takeSnapshot } from './take.js';

export interface SnapshotConfig {
  /** The `sessionStorage` key under which the place and the selection are kept across reloads. */
  autoSave?: string | undefined;
  /** A snapshot to start at. It wins over a saved one. */
  restore?: ScrollSnapshot | null | undefined;
}

/** A snapshot that still waits for its data is where the reader will be. */
function currentSnapshot<T>(context: FeatureContext<T>, restorer: Restorer<T>): ScrollSnapshot {
  context.catchUp();
  return restorer.pending ? { ...restorer.pending } : takeSnapshot(context);
}

/** Storage can be blocked, full or overwritten by others. None of that is worth an error. */
function withStorage<T>({ dom }: FeatureContext<T>, use: (storage: Storage) => void): void {
  try {
    use(windowOf(dom.root).sessionStorage);
  } catch {
    // The list works without it.
  }
}

function scoped<T>({ scope }: Restorer<T>, key: string): string {
  return scope ? `${key} ${scope()}` : key;
}

function autoSave<T>(context: FeatureContext<T>, restorer: Restorer<T>, key: string): void {
  const { emitter, dom } = context;
  let name = scoped(restorer, key);
  const save = (): void => {
    // A router has gone on to the next page by the time that it removes the list.
    if (!context.isDestroyed) name = scoped(restorer, key);
    // A list that never had items has nothing better to offer than what is stored.
    if (context.geometry.count)
      withStorage(context, (storage) => storage.setItem(name, JSON.stringify(currentSnapshot(context, restorer))));
  };
  context.extend('frame', {
    connect: () => [
      listen(windowOf(dom.root), 'pagehide', save),
      listen(dom.root.ownerDocument, 'visibilitychange', save),
    ],
  });
  context.destroyHandlers.push(emitter.on('scroll:idle', save), emitter.on('selection:change', save), () => {
    if (context.isDestroyed) save();
  });
}

function restoreSaved<T>(context: FeatureContext<T>, restorer: Restorer<T>, key: string): void {
  withStorage(context, (storage) => {
    const stored: unknown = JSON.parse(storage.getItem(scoped(restorer, key)) ?? 'null');
    if (isSnapshot(stored)) restorer.restore(stored);
  });
}

/** Saves and restores the reader's place and the selection. */
export function withSnapshots<T = VListItem>(config: SnapshotConfig = {}): VListFeature<T, SnapshotMethods> {
  return builtIn({
    name: 'withSnapshots',
    phase: 'restoring',
    methods: ['getScrollSnapshot', 'restoreScroll'],
    options: [config, 'autoSave restore'],
    setup(context: FeatureContext<T>) {
      const { methods } = context;
      const restorer = useRestorer(context);
      methods.set('getScrollSnapshot', () => currentSnapshot(context, restorer));
      methods.set('restoreScroll', restorer.restore);
      const { autoSave: key, restore } = config;
      // A new config with the same values must leave the reader where they are.
      const last = context.retain<SnapshotConfig>('vlist:snapshots', () => ({}));
      if (key) autoSave(context, restorer, key);
      if (key && key !== last.autoSave) {
        last.autoSave = key;
        restoreSaved(context, restorer, key);
      }
      if (restore && restore !== last.restore) {
        last.restore = restore;
        restorer.restore(restore);
      }
    },
  });
}

export function fromConfig<T>({ snapshots }: { snapshots?: SnapshotConfig | undefined }): VListFeature<T> | undefined {
  return withSnapshots(snapshots);
}
