import 'v-list/element';
import { markupRow } from '../../rows/markup.js';
import { controlsOf, treeConfigOf } from './controls.js';

/** A search field and a select for each facet. It lies over the list, which keeps the size that it has in other scenes. */
function addForm(list, { facets, hasCounts }) {
  const form = Object.assign(document.createElement('form'), { id: 'controls' });
  const select = (name) =>
    `<select name="${name}" data-options="${hasCounts ? 'counts' : ''}"><option></option></select>`;
  form.innerHTML = `<input type="search" name="text">${facets.map(select).join('')}`;
  form.style.cssText = 'position: fixed; right: 0; bottom: 0';
  document.body.append(form);
  list.filterFrom = form.id;
  // One of the fields has more values than a select gets.
  list.addEventListener('list-warning', (event) => event.preventDefault());
}

/** Sets only what the scene needs: no estimate, and the default scrollbar. `addContent` supplies the template. */
export function mountElement(view, scene, addContent) {
  const { layout, lanes, gap, height, items, src, adapter, loading } = scene;
  const list = document.createElement('v-list');
  if (layout !== 'list') list.layout = layout;
  if (lanes > 1) Object.assign(list, { columns: lanes, gap });
  if (!scene.isMeasured) list.itemHeight = layout === 'masonry' ? (index) => items[index].height : height;
  if (layout === 'table') list.config = { table: { headerHeight: height } };
  if (scene.tree) list.config = { ...list.config, tree: treeConfigOf(scene.tree) };
  if (scene.sortKey) list.sortBy = scene.sortKey;
  if (scene.searchKey) list.itemText = scene.searchKey;
  if (scene.isFindable) list.findable = true;
  if (scene.isPrintable) list.printable = true;
  if (scene.isRanked) list.rankMatches = true;
  if (scene.facets) addForm(list, scene);
  if (scene.filter) list.filter = scene.filter;
  if (scene.groupKey) Object.assign(list, { groupBy: scene.groupKey, headerHeight: height });
  if (scene.isSortable) list.sortable = true;
  const field = Object.assign(document.createElement('input'), { id: 'search', hidden: true });
  if (scene.hasSearchField) {
    view.after(field);
    list.filterFrom = field.id;
  }
  if (scene.isSelectable) list.selection = 'multiple';
  if (scene.hasMotion) Object.assign(list, { animated: true, snap: 'start' });
  if (scene.isReorderable) list.reorderable = true;
  if (scene.asChildren) {
    list.innerHTML = items.map(markupRow(scene.row)).join('');
  } else {
    Object.assign(list, adapter ? { adapter, config: { loading } } : src ? { src } : { items });
    addContent(list);
  }
  view.append(list);
  return {
    ...controlsOf(list),
    element: list,
    type: (value) => Object.assign(field, { value }).dispatchEvent(new Event('input', { bubbles: true })),
    headerOf: (key) => list.shadowRoot.querySelector(`[role=columnheader][data-key=${key}]`),
    done: () => list.updateComplete,
  };
}
