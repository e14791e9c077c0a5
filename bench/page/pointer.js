/** Takes hold of the row at a height in the view, as a mouse would. */
export function grab(y) {
  const { left, top } = document.getElementById('view').getBoundingClientRect();
  const x = left + 100;
  const send = (target, type) =>
    target.dispatchEvent(
      new PointerEvent(type, {
        bubbles: true,
        composed: true,
        isPrimary: true,
        pointerType: 'mouse',
        clientX: x,
        clientY: top + y,
      }),
    );
  send(document.elementFromPoint(x, top + y), 'pointerdown');
  return {
    moveTo(to) {
      y = to;
      send(document.body, 'pointermove');
    },
    release: () => send(document.body, 'pointerup'),
  };
}
