import { listen, windowOf } from '../common/listen.js';
import type { VListItem } from '../engine/config.js';
import type { Engine } from '../engine/engine.js';
import type { VListFeature } from '../engine/feature.js';
import type { ScrollSnapshot, SnapshotMethods } from '../engine/methods.js';
import { END } from '../engine/place.js';
import { isSnapshot, type Restorer, useRestorer } from '../engine/restorer.js';

export interface SnapshotConfig {
  /** The `sessionStorage` key under which the place and the selection are kept across reloads. */
  autoSave?: string | undefined;
}

const FORMAT_VERSION = 1;

function takeSnapshot<T>(engine: Engine<T>, restorer: Restorer<T>): ScrollSnapshot {
  engine.catchUp();
  const { place, model, parts } = engine;
  const { source } = model;
  const { anchor } = place;
  // A jump in a hidden list has not been drawn, but it is where the reader will find themselves.
  const top = place.isSettled ? place.visible[0] : undefined;
  const index = top?.index ?? Math.max(0, Math.min(anchor.index, source.total - 1));
  const id = source.isLoaded(index) ? model.ownId(source.get(index) as T) : undefined;
  const snapshot: ScrollSnapshot = restorer.pending
    ? { ...restorer.pending }
    : {
        index,
        offsetInItem: (top ? -top.offset : anchor.offset) || 0,
        ...(id !== undefined && { id }),
        total: source.total,
        ...(place.reverse && anchor.index === END && { atEnd: true }),
        version: FORMAT_VERSION,
      };
  if (!restorer.pending) for (const snapshotter of parts.snapshotters) snapshotter.save?.(snapshot);
  return snapshot;
}

/** Storage can be blocked, full or overwritten by others. None of that is worth an error. */
function withStorage<T>({ dom }: Engine<T>, use: (storage: Storage) => void): void {
  try {
    use(windowOf(dom.root).sessionStorage);
  } catch {
    // The list works without it.
  }
}

function autoSave<T>(engine: Engine<T>, restorer: Restorer<T>, key: string): void {
  const { parts, events, dom } = engine;
  const save = (): void => {
    // A list that never had items has nothing better to offer than what is stored.
    if (engine.geometry.count)
      withStorage(engine, (storage) => storage.setItem(key, JSON.stringify(takeSnapshot(engine, restorer))));
  };
  parts.connectors.push(
    () => listen(windowOf(dom.root), 'pagehide', save),
    () => listen(dom.root.ownerDocument, 'visibilitychange', save),
  );
  parts.destroyHandlers.push(
    events.emitter.on('scroll:idle', save),
    events.emitter.on('selection:change', save),
    () => {
      if (engine.isDestroyed) save();
    },
  );

  const last = engine.retain<{ key?: string }>('autoSave', () => ({}));
  if (last.key === key) return;
  last.key = key;
  withStorage(engine, (storage) => {
    const stored: unknown = JSON.parse(storage.getItem(key) ?? 'null');
    if (isSnapshot(stored)) restorer.restore(stored);
  });
}

/** Saves and restores the reader's place and the selection. */
export function withSnapshots<T = VListItem>(config: SnapshotConfig = {}): VListFeature<T, SnapshotMethods> {
  return {
    name: 'withSnapshots',
    // Last, so that every other feature is there to take its share of a stored snapshot.
    priority: 90,
    methods: ['getScrollSnapshot', 'restoreScroll'],
    setup({ engine, methods }) {
      const restorer = useRestorer(engine);
      methods.set('getScrollSnapshot', () => takeSnapshot(engine, restorer));
      methods.set('restoreScroll', restorer.restore);
      if (config.autoSave) autoSave(engine, restorer, config.autoSave);
    },
  };
}
