import { type ReactNode, useState, useSyncExternalStore } from 'react';
import { createPortal } from 'react-dom';
import type { ItemState } from 'v-list';

function createStore<T>() {
  const rows = new Map<HTMLElement, { key: number; item: T; state: ItemState }>();
  const changes = new EventTarget();
  let version = 0;
  const changed = () => (version++, changes.dispatchEvent(new Event('change')));
  return {
    rows,
    getVersion: () => version,
    subscribe(listener: () => void) {
      changes.addEventListener('change', listener);
      return () => changes.removeEventListener('change', listener);
    },
    renderRow(row: HTMLElement, item: T, _index: number, state: ItemState) {
      rows.set(row, { key: rows.get(row)?.key ?? version, item, state });
      changed();
    },
    releaseRow(row: HTMLElement) {
      rows.delete(row);
      changed();
    },
  };
}

export function useRows<T>(draw: (item: T, state: ItemState) => ReactNode) {
  const [{ rows, getVersion, subscribe, renderRow, releaseRow }] = useState(createStore<T>);
  // React renders a store's changes before the next paint. With useState, new rows would flash empty.
  useSyncExternalStore(subscribe, getVersion);
  const portals = [...rows].map(([row, { key, item, state }]) => createPortal(draw(item, state), row, key));
  return { renderRow, releaseRow, portals };
}
