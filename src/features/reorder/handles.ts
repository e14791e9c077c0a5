import type { Zone } from './zone.js';

function selectorOf<T>({ config }: Zone<T>): string {
  return config.handle ?? '[data-handle]';
}

export function handleIn<T>(zone: Zone<T>, row: HTMLElement): HTMLElement | null {
  return row.querySelector(selectorOf(zone));
}

/** Whether rows are dragged by a handle. One that lacks it then stays where it is. */
export function usesHandles<T>(zone: Zone<T>): boolean {
  return [...zone.context.renderer.rows.values()].some(({ element }) => handleIn(zone, element));
}

export function isOnHandle<T>(zone: Zone<T>, row: HTMLElement, event: Event): boolean {
  const path = event.composedPath() as Partial<Element>[];
  return path.slice(0, path.indexOf(row) + 1).some((node) => node.matches?.(selectorOf(zone)));
}
