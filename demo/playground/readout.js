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

  // A frame starts with its scroll event, and a message sent then arrives after its script, layout and paint.
  const costs = [];
  const { port1: sender, port2: receiver } = new MessageChannel();
  receiver.onmessage = ({ data: start }) => {
    costs.push(performance.now() - start);
    if (costs.length > SAMPLE_COUNT) costs.shift();
    const median = costs.toSorted((one, other) => one - other)[costs.length >> 1];
    show('frame-cost', `${median.toFixed(1)} ms`);
  };
  const startFrame = () => sender.postMessage(performance.now());
  // Listeners that capture run before the list's own.
  list.shadowRoot.addEventListener('scroll', startFrame, true);
  addEventListener('scroll', ({ target }) => target === document && list.scroller === 'page' && startFrame(), true);
}
