import type { Renderable } from './item-config.js';

const cleanups = new WeakMap<HTMLElement, () => void>();

export function isNode(content: unknown): content is Node {
  // Not instanceof: a node may come from another window.
  return !!(content as Node | undefined)?.nodeType;
}

export function isRenderable(content: unknown): content is Renderable {
  return !!(content as Renderable | undefined)?.renderInto;
}

/** Puts a template's result into an element. With none, empties it. */
export function fill(element: HTMLElement, content?: unknown): void {
  const previous = cleanups.get(element);
  const cleanup = isRenderable(content) ? content.renderInto(element) : undefined;
  if (cleanup !== previous) previous?.();
  if (cleanup) cleanups.set(element, cleanup);
  else if (previous) cleanups.delete(element);

  if (isNode(content)) element.replaceChildren(content);
  else if ((content ?? '') === '') element.replaceChildren();
  else if (!isRenderable(content)) element.innerHTML = content as string;
}

/**
 * Fills an element unless it shows that content already.
 * Returns what to pass as `last` the next time, which is `last` itself if nothing was touched.
 */
export function refill(element: HTMLElement, content: unknown, last: unknown): unknown {
  // Markup is compared as text, since each TrustedHTML is a new object.
  const value = isNode(content) || isRenderable(content) ? content : String(content ?? '');
  const isShown = value === last && !isRenderable(value) && (!isNode(value) || value.parentNode === element);
  if (!isShown) fill(element, content);
  return value;
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

/** Makes a value safe as text or as a quoted attribute value in an HTML string. Null and undefined become empty. */
export function escapeHtml(value: unknown): string {
  return String(value ?? '').replace(/[&<>"']/g, (character) => ENTITIES[character] as string);
}
