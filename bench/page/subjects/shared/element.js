import 'v-list/element';
import { controlsOf } from './controls.js';

/** Sets only what the scene needs: no estimate, and the default scrollbar. `addContent` supplies the template. */
export function mountElement(view, scene, addContent) {
  const { layout, lanes, gap, height, items, adapter, loading } = scene;
  const list = document.createElement('v-list');
  if (layout !== 'list') list.layout = layout;
  if (lanes > 1) Object.assign(list, { columns: lanes, gap });
  if (!scene.isMeasured) list.itemHeight = layout === 'masonry' ? (index) => items[index].height : height;
  if (layout === 'table') list.config = { table: { headerHeight: height } };
  if (scene.isSelectable) list.selection = 'multiple';
  Object.assign(list, adapter ? { adapter, config: { loading } } : { items });
  addContent(list);
  view.append(list);
  return controlsOf(list);
}
