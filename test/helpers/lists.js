import { createList, vlist } from 'v-list';
import { add, afterTest, frames } from './page.js';

/** Items with sizes from 24 to 96 that follow from their ids. */
export function makeItems(count, firstId = 0) {
  return Array.from({ length: count }, (_, place) => makeItem(firstId + place));
}

export function makeItem(id) {
  return { id, name: `Item ${id}`, size: 24 + ((Math.imul(id, 2654435761) >>> 8) % 73) };
}

/** An array of any length that takes no memory, and counts the items that are read from it. */
export function virtualItems(length) {
  const counter = { reads: 0 };
  const items = new Proxy([], {
    get(target, name) {
      if (name === 'length') return length;
      if (typeof name !== 'string' || !/^\d+$/.test(name)) return target[name];
      counter.reads++;
      return makeItem(Number(name));
    },
  });
  return Object.assign(counter, { items });
}

export const sized = (item) => `<div style="height:${item.size}px">${item.name}</div>`;
export const sizedAcross = (item) => `<div style="width:${item.size}px;overflow:hidden">${item.name}</div>`;
export const container = (style = 'width:400px;height:400px') => add(`<div style="${style}"></div>`);

/** Destroys the list after the test. Its errors collect in `list.errors`. */
function track(list) {
  afterTest(() => list.destroy());
  list.errors = record(list, 'error');
  return list;
}

/** A list of 1,000 rows of 40 px from the builder, unless the config says otherwise. */
export function build(config = {}, ...features) {
  const builder = vlist({
    container: config.container ?? container(),
    items: makeItems(1000),
    ...config,
    item: { height: 40, template: (item) => item.name, ...config.item },
  });
  return track(features.reduce((chain, feature) => chain.use(feature), builder).build());
}

export const LAYOUTS = ['list', 'grid', 'masonry'];
export const SIZINGS = ['known', 'measured'];

/** A list from `createList` with uneven sizes, known or measured, in any layout. */
export function create(layout, sizing, config = {}) {
  const isHorizontal = config.orientation === 'horizontal';
  const template = isHorizontal ? sizedAcross : sized;
  const size = sizing === 'known' ? (index, context, item) => item.size : undefined;
  const list = track(
    createList({
      container: config.container ?? container(config.page ? 'width:400px' : undefined),
      items: config.adapter ? undefined : makeItems(2000),
      layout,
      grid: { columns: 3 },
      masonry: { columns: 3 },
      table: {
        columns: [
          { key: 'name', cell: template },
          { key: 'id', cell: () => '' },
        ],
      },
      ...config,
      item: { [isHorizontal ? 'width' : 'height']: size, template, ...config.item },
    }),
  );
  // As on the element, so that checks can tell a grid.
  return Object.assign(list, { layout });
}

/** The payloads of an event from now on, on a builder's list or on the element. */
export function record(target, name) {
  const payloads = [];
  if (target.on) return target.on(name, (payload) => payloads.push(payload)) && payloads;
  target.addEventListener(name, (event) => {
    event.preventDefault();
    payloads.push(event.detail);
  });
  return payloads;
}

/** Adds `<v-list>` markup to the page, sets properties on it, and waits for it to draw. */
export async function mount(markup = '<v-list style="width:400px;height:400px"></v-list>', properties = {}) {
  const root = add(markup);
  const element = root.matches('v-list') ? root : root.querySelector('v-list');
  element.errors = record(element, 'error');
  Object.assign(element, properties);
  await element.updateComplete;
  return element;
}

/** An adapter over `items` whose reads wait until the test answers them. */
export function manualAdapter(total) {
  const reads = [];
  return {
    reads,
    read: (params) =>
      new Promise((resolve, reject) => {
        const { offset, limit } = params;
        const page = () => ({ items: makeItems(Math.max(0, Math.min(limit, total - offset)), offset), total });
        reads.push({ ...params, reject, answer: (answer = page()) => (resolve(answer), frames()) });
      }),
  };
}

/** An adapter that answers at once, through `answer`, and notes its reads. */
export function adapterOf(answer) {
  const reads = [];
  return { reads, read: async (params) => (reads.push(params), answer(params)) };
}

export const pagedAdapter = (total, itemOf = makeItem) =>
  adapterOf(({ offset: asked, limit, around }) => {
    const offset = around === undefined ? asked : around - (around % limit);
    const length = Math.max(0, Math.min(limit, total - offset));
    return { items: Array.from({ length }, (_, place) => itemOf(offset + place)), total, offset };
  });
