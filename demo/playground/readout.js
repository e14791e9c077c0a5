/** How many of the latest scrolled frames the cost is the median of. */
const SAMPLE_COUNT = 30;

/** Keeps the number of items, the number of rows and the frame cost up to date. */
export function showReadout(list) {
  const show = (id, text) => (document.getElementById(id).textContent = text);

  function showCounts() {
    show('item-count', list.total.toLocaleString('en'));
    show('row-count', list.querySelectorAll('.vlist-item').length);
  }
  new MutationObserver(showCounts).observe(list, { childList: true, attributes: true });
  for (const type of ['range-change', 'load-end']) list.addEventListener(type, showCounts);

  // The list draws in the scroll event, and animation callbacks come next in the same frame.
  const costs = [];
  function startFrame() {
    const start = performance.now();
    requestAnimationFrame(() => {
      // Reading a size makes the browser do its layout now, so that it is counted.
      list.getBoundingClientRect();
      costs.push(performance.now() - start);
      if (costs.length > SAMPLE_COUNT) costs.shift();
      const median = costs.toSorted((one, other) => one - other)[costs.length >> 1];
      show('frame-cost', `${median.toFixed(1)} ms`);
    });
  }
  // Listeners that capture run before the list's own.
  list.shadowRoot.addEventListener('scroll', startFrame, true);
  addEventListener('scroll', ({ target }) => target === document && list.scroller === 'page' && startFrame(), true);
}
