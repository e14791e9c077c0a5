const EVENTS = [
  'item-click',
  'item-dblclick',
  'item-activate',
  'selection-change',
  'focus-change',
  'range-change',
  'list-scroll',
  'scroll-idle',
  'velocity-change',
  'load-start',
  'load-end',
  'reorder-start',
  'reorder-end',
  'reorder-cancel',
  'column-sort',
  'column-resize',
  'list-resize',
  'list-error',
  'list-destroy',
  'input',
  'change',
];
/** These come in every frame, so only the latest of each is kept. */
const FREQUENT = ['list-scroll', 'velocity-change', 'range-change'];
const LINE_LIMIT = 50;
/** In milliseconds. Drawing the log in every frame would add to the frame cost that is shown beside it. */
const DRAW_DELAY = 200;

function brief(key, value) {
  if (key === 'event' || key === 'viewport') return undefined;
  if (value instanceof Error) return value.message;
  if (Array.isArray(value) && (key === 'items' || value.length > 8)) return `(${value.length})`;
  return typeof value === 'number' ? Math.round(value * 100) / 100 : value;
}

/** Shows the events of `list` in `element`. */
export function logEvents(list, element) {
  let entries = [];
  let timer;

  function draw() {
    timer = undefined;
    const nodes = entries.flatMap(({ type, detail }) => [
      Object.assign(document.createElement('span'), { className: 'token-keyword', textContent: type.padEnd(17) }),
      `${JSON.stringify(detail, brief) ?? ''}\n`,
    ]);
    element.replaceChildren(...nodes);
  }

  function add({ type, detail }) {
    const kept = FREQUENT.includes(type) ? entries.filter((entry) => entry.type !== type) : entries;
    entries = [{ type, detail }, ...kept].slice(0, LINE_LIMIT);
    timer ??= setTimeout(draw, DRAW_DELAY);
  }

  function clear() {
    entries = [];
    draw();
  }

  for (const type of EVENTS) list.addEventListener(type, add);
  return { add, clear };
}
