/** The element, the builder and vlist have the same methods. */
export const controlsOf = (list) => ({
  jumpTo: (index, align) => list.scrollToIndex(index, align),
  append: (items) => list.appendItems(items),
  prepend: (items) => list.prependItems(items),
  sortBy: (key) => list.setSort(key, 'asc'),
  selectAll: () => list.selectAll(),
  countSelected: () => list.getSelectionCount(),
});
