/** @param getViewport Gives what takes over the focus, since the button goes as soon as it has been pressed. */
export function createRetryButton(retry: () => void, getViewport: () => HTMLElement | undefined): HTMLButtonElement {
  const button = Object.assign(document.createElement('button'), { type: 'button' });
  button.setAttribute('part', 'retry');
  button.addEventListener('click', () => {
    if (button.matches(':focus')) getViewport()?.focus({ preventScroll: true });
    retry();
  });
  return button;
}
