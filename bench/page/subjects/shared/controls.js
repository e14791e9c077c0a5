export const treeConfigOf = ({ isFlat, isOpen }) => ({
  ...(isFlat ? { parent: 'parent' } : { children: 'children' }),
  expandDepth: isOpen ? 99 : 0,
});

/** The element, the builder and vlist have the same methods. */
export const controlsOf = (list) => ({
  jumpTo: (index, align) => list.scrollToIndex(index, align),
  append: (items) => list.appendItems(items),
  prepend: (items) => list.prependItems(items),
  sortBy: (key) => list.setSort(key, 'asc'),
  filter: (text) => list.setFilter(text),
  update: (items) => list.updateItems(items.map((item) => [item.id, item])),
  remove: (items) => list.removeItems(items.map(({ id }) => id)),
  removeOne: (id) => list.removeItem(id),
  move: (id, beforeId) => list.moveItems([id], beforeId),
  indexOf: (id) => list.getIndexById(id),
  expand: (id) => list.expand(id),
  collapse: (id) => list.collapse(id),
  expandAll: () => list.expandAll(),
  count: () => list.total,
  selectAll: () => list.selectAll(),
  countSelected: () => list.getSelectionCount(),
});
