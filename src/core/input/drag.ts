/** Milliseconds after which a press is a long one. */
export const LONG_PRESS = 450;
/** Pixels that a pointer may stray while it is only pressing. */
export const SLACK = 6;

/**
 * Lets `handle` be dragged by mouse, pen or touch. `begin` returns the function that hears each
 * move. The listeners are on the handle alone, so they go with it.
 */
export function makeDraggable(
  handle: HTMLElement,
  begin: (event: PointerEvent) => (event: PointerEvent) => void,
  end?: () => void,
): void {
  handle.style.touchAction = 'none';
  handle.onpointerdown = (down) => {
    if (down.button) return;
    // Otherwise the drag would select text and take the focus.
    down.preventDefault();
    // Only a real pointer can be captured.
    if (down.isTrusted) handle.setPointerCapture(down.pointerId);
    const move = begin(down);
    handle.onpointermove = (event) => event.pointerId === down.pointerId && move(event);
    handle.onpointerup = handle.onpointercancel = (): void => {
      handle.onpointermove = handle.onpointerup = handle.onpointercancel = null;
      end?.();
    };
  };
}
