export type Cleanup = () => void;

type EventMap = HTMLElementEventMap & WindowEventMap & DocumentEventMap;

/** Adds a listener and returns the function that removes it. */
export function listen<Name extends keyof EventMap>(
  target: EventTarget,
  name: Name,
  listener: (event: EventMap[Name]) => void,
  options?: AddEventListenerOptions,
): Cleanup {
  target.addEventListener(name, listener as EventListener, options);
  return () => target.removeEventListener(name, listener as EventListener, options);
}

/** Runs and empties a list of cleanups. */
export function cleanUp(cleanups: Cleanup[]): void {
  for (const cleanup of cleanups.splice(0)) cleanup();
}

/** The window that a node is in now, which changes when it moves to another document. */
export function windowOf(node: Node): Window & typeof globalThis {
  return node.ownerDocument?.defaultView ?? window;
}

export function prefersReducedMotion(node: Node): boolean {
  return windowOf(node).matchMedia('(prefers-reduced-motion: reduce)').matches;
}

/** Calls back in the next frame of the node's window, and returns the function that cancels it. */
export function nextFrame(node: Node, callback: () => void): Cleanup {
  const view = windowOf(node);
  const request = view.requestAnimationFrame(callback);
  return () => view.cancelAnimationFrame(request);
}

/** Calls back when the browser has nothing else to do: never in Safari, nor on a page that stays busy. */
export function whenIdle(node: Node, callback: IdleRequestCallback): Cleanup | undefined {
  const view = windowOf(node);
  if (!view.requestIdleCallback) return undefined;
  const request = view.requestIdleCallback(callback);
  return () => view.cancelIdleCallback(request);
}

/** The nodes around `node`, from the inside out, across shadow roots. */
export function ancestorsOf(node: Node): Node[] {
  const parent = node.parentNode ?? (node.nodeType === Node.DOCUMENT_FRAGMENT_NODE && (node as ShadowRoot).host);
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}

/** The elements around a node as they are laid out: through slots and out of shadow roots, short of the root element. */
export function boxesAround(node: Element): HTMLElement[] {
  const parent = node.assignedSlot ?? node.parentElement ?? (node.parentNode as ShadowRoot | null)?.host;
  return parent && parent !== node.ownerDocument.documentElement ? [parent as HTMLElement, ...boxesAround(parent)] : [];
}
