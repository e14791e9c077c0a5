import { markupRow } from '../../rows/markup.js';
import { controlsOf, treeConfigOf } from './controls.js';

/** In pixels. Past this, vlist's docs call for `withScale`, and the builder is given the same. */
const SCALE_THRESHOLD = 16_000_000;

/** Builds a list with `library`, which is v-list or vlist, from only the features that the scene needs. */
export function mountBuilder(library, view, scene) {
  const { layout, lanes, gap, height, columns, items, adapter, loading } = scene;
  const size = scene.isMeasured
    ? { estimatedHeight: height }
    : { height: layout === 'masonry' ? (index) => items[index].height : height };
  const builder = library.vlist({
    container: view,
    items,
    item: { ...size, template: markupRow(scene.row), text: scene.searchKey },
    scroll: { scrollbar: 'native' },
  });
  if (scene.isMeasured) builder.use(library.withAutoSize());
  if (layout === 'grid') builder.use(library.withGrid({ columns: lanes, gap }));
  if (layout === 'masonry') builder.use(library.withMasonry({ columns: lanes, gap }));
  if (layout === 'table') builder.use(library.withTable({ columns, rowHeight: height, headerHeight: height }));
  if (/scores|cities/.test(scene.shape)) builder.use(library.withSort(scene.sortKey)).use(library.withBatches());
  if (scene.searchKey) builder.use(library.withFilter());
  if (scene.tree) builder.use(library.withTree(treeConfigOf(scene.tree)));
  if (adapter) builder.use(library.withAsync({ adapter, loading }));
  if (scene.isSelectable) builder.use(library.withSelection({ mode: 'multiple' }));
  if (scene.hasMotion) builder.use(library.withTransition()).use(library.withSnap());
  if (scene.isReorderable) builder.use(library.withBatches()).use(library.withReorder());
  if ((scene.count / lanes) * (height + gap) > SCALE_THRESHOLD) builder.use(library.withScale());
  return controlsOf(builder.build());
}
