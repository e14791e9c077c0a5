/** Takes hold of the row at a height in the view, as a mouse would. */
export function grab(y) {
  const x = 100;
  const send = (target, type, clientY) =>
    target.dispatchEvent(
      new PointerEvent(type, { bubbles: true, composed: true, isPrimary: true, pointerType: 'mouse', clientX: x, clientY }),
    );
  send(document.elementFromPoint(x, y), 'pointerdown', y);
  return {
    moveTo: (to) => send(document.body, 'pointermove', (y = to)),
    release: () => send(document.body, 'pointerup', y),
  };
}
