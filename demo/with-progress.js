/** Shows how far the reader is, and lets J and K move a screen down and up. */
export function withProgress() {
  return {
    name: 'withProgress',
    methods: ['getProgress'],
    setup({ dom, state, methods, afterScroll, resizeHandlers, contentSizeHandlers, keydownHandlers, destroyHandlers }) {
      const getProgress = () => {
        const { scrollPosition, actualSize, containerSize } = state.viewportState;
        return actualSize > containerSize ? scrollPosition / (actualSize - containerSize) : 0;
      };
      methods.set('getProgress', getProgress);

      const bar = Object.assign(document.createElement('div'), { className: 'progress' });
      const draw = () => (bar.style.width = `${getProgress() * 100}%`);
      dom.root.append(bar);
      for (const handlers of [afterScroll, resizeHandlers, contentSizeHandlers]) handlers.push(draw);
      destroyHandlers.push(() => bar.remove());

      keydownHandlers.push((event) => {
        const direction = { j: 1, k: -1 }[event.key];
        if (!direction || event.ctrlKey || event.metaKey || event.altKey) return;
        // This also keeps the list from taking the letter as the start of a title.
        event.preventDefault();
        dom.viewport.scrollBy(0, direction * state.viewportState.containerSize);
      });
    },
  };
}
