import { createList } from 'v-list';
import { container, record } from './lists.js';
import { afterTest } from './page.js';
import { rowById, rowsOf } from './view.js';

/** Nested nodes with ids such as `2`, `2.0` and `2.0.1`. Each level has as many children as `widths` says. */
export function makeTree(widths, path = []) {
  const [width, ...rest] = widths;
  return Array.from({ length: width }, (_, place) => {
    const id = `n${[...path, place].join('.')}`;
    const node = { id, name: `Node ${id.slice(1)}`, size: 24 + ((place * 17 + path.length * 7) % 40) };
    return Object.freeze(rest.length ? { ...node, children: Object.freeze(makeTree(rest, [...path, place])) } : node);
  });
}

/** The same nodes as flat data. */
export const flatten = (nodes, parent = null) =>
  nodes.flatMap(({ children = [], ...node }) => [Object.freeze({ ...node, parent }), ...flatten(children, node.id)]);

export function createTree(tree, config = {}) {
  const list = createList({
    container: config.container ?? container(config.page ? 'width:400px' : undefined),
    items: makeTree([3, 3, 3]),
    ariaLabel: 'Nodes',
    tree: tree.parent ? tree : { children: 'children', ...tree },
    ...config,
    item: { height: 30, template: (item) => item.name, ...config.item },
  });
  afterTest(() => list.destroy());
  return Object.assign(list, { errors: record(list, 'error') });
}

export const idsOf = (list) => list.items.map(({ id }) => `${id}`.replace(/^n/, '')).join(' ');

/** The row or the cell that holds a node's parts. */
export function nodeOf(list, id) {
  const row = rowById(list, id);
  return row.querySelector('.vlist-tree-node') ?? row;
}

export const partOf = (list, id, name) => nodeOf(list, id).shadowRoot?.querySelector(`[part~=tree-${name}]`) ?? null;

/** What a screen reader is told of each drawn row. */
export const placesOf = (list) =>
  rowsOf(list).map(
    ({ dataset, ariaLevel, ariaPosInSet, ariaSetSize, ariaExpanded }) =>
      `${dataset.id.replace(/^n/, '')} L${ariaLevel} ${ariaPosInSet}/${ariaSetSize}${{ true: ' open', false: ' closed' }[ariaExpanded] ?? ''}`,
  );
