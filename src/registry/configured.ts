// `npm run manifest` writes this file from the folders of src/features/.
import type { VListFeature } from '../builder/feature.js';
import { fromConfig as autoSize } from '../features/auto-size/feature.js';
import { fromConfig as batches } from '../features/batches/feature.js';
import { fromConfig as checkboxes } from '../features/checkboxes/feature.js';
import { fromConfig as copy } from '../features/copy/feature.js';
import { fromConfig as detail } from '../features/detail/feature.js';
import { fromConfig as edges } from '../features/edges/feature.js';
import { fromConfig as filter } from '../features/filter/feature.js';
import { fromConfig as find } from '../features/find/feature.js';
import { fromConfig as grid } from '../features/grid/feature.js';
import { fromConfig as groups } from '../features/groups/feature.js';
import { fromConfig as masonry } from '../features/masonry/feature.js';
import { fromConfig as page } from '../features/page/feature.js';
import { fromConfig as paging } from '../features/paging/feature.js';
import { fromConfig as print } from '../features/print/feature.js';
import { fromConfig as reorder } from '../features/reorder/feature.js';
import { fromConfig as scale } from '../features/scale/feature.js';
import { fromConfig as scrollbar } from '../features/scrollbar/feature.js';
import { fromConfig as selection } from '../features/selection/feature.js';
import { fromConfig as snap } from '../features/snap/feature.js';
import { fromConfig as snapshots } from '../features/snapshots/feature.js';
import { fromConfig as sort } from '../features/sort/feature.js';
import { fromConfig as table } from '../features/table/feature.js';
import { fromConfig as transition } from '../features/transition/feature.js';
import { fromConfig as tree } from '../features/tree/feature.js';
import { fromConfig as view } from '../features/view/feature.js';

/** The fields that any of the features reads. */
type Config<T> = ConfigOf<typeof autoSize<T>> &
  ConfigOf<typeof batches<T>> &
  ConfigOf<typeof checkboxes<T>> &
  ConfigOf<typeof copy<T>> &
  ConfigOf<typeof detail<T>> &
  ConfigOf<typeof edges<T>> &
  ConfigOf<typeof filter<T>> &
  ConfigOf<typeof find<T>> &
  ConfigOf<typeof grid<T>> &
  ConfigOf<typeof groups<T>> &
  ConfigOf<typeof masonry<T>> &
  ConfigOf<typeof page<T>> &
  ConfigOf<typeof paging<T>> &
  ConfigOf<typeof print<T>> &
  ConfigOf<typeof reorder<T>> &
  ConfigOf<typeof scale<T>> &
  ConfigOf<typeof scrollbar<T>> &
  ConfigOf<typeof selection<T>> &
  ConfigOf<typeof snap<T>> &
  ConfigOf<typeof snapshots<T>> &
  ConfigOf<typeof sort<T>> &
  ConfigOf<typeof table<T>> &
  ConfigOf<typeof transition<T>> &
  ConfigOf<typeof tree<T>> &
  ConfigOf<typeof view<T>>;
type ConfigOf<FromConfig> = FromConfig extends (config: infer Fields) => unknown ? Fields : never;

/** The features that a config of `createList` calls for. */
export function configuredFeatures<T>(config: Config<T>): VListFeature<T>[] {
  const all: ((config: Config<T>) => VListFeature<T> | undefined)[] = [
    autoSize,
    batches,
    checkboxes,
    copy,
    detail,
    edges,
    filter,
    find,
    grid,
    groups,
    masonry,
    page,
    paging,
    print,
    reorder,
    scale,
    scrollbar,
    selection,
    snap,
    snapshots,
    sort,
    table,
    transition,
    tree,
    view,
  ];
  return all.flatMap((fromConfig) => fromConfig(config) || []);
}
