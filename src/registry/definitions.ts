// `npm run manifest` writes this file from the folders of src/features/.
import type { FeatureDefinition } from '../contract/definition.js';
import anyWheel from '../features/any-wheel/definition.js';
import autoSize from '../features/auto-size/definition.js';
import batches from '../features/batches/definition.js';
import checkboxes from '../features/checkboxes/definition.js';
import children from '../features/children/definition.js';
import copy from '../features/copy/definition.js';
import csv from '../features/csv/definition.js';
import detail from '../features/detail/definition.js';
import edges from '../features/edges/definition.js';
import facets from '../features/facets/definition.js';
import files from '../features/files/definition.js';
import filter from '../features/filter/definition.js';
import filterFrom from '../features/filter-from/definition.js';
import find from '../features/find/definition.js';
import follow from '../features/follow/definition.js';
import formControl from '../features/form-control/definition.js';
import formats from '../features/formats/definition.js';
import grid from '../features/grid/definition.js';
import groups from '../features/groups/definition.js';
import listbox from '../features/listbox/definition.js';
import masonry from '../features/masonry/definition.js';
import nextFrom from '../features/next-from/definition.js';
import page from '../features/page/definition.js';
import pagedUrl from '../features/paged-url/definition.js';
import paging from '../features/paging/definition.js';
import parsers from '../features/parsers/definition.js';
import picker from '../features/picker/definition.js';
import print from '../features/print/definition.js';
import renderRow from '../features/render-row/definition.js';
import reorder from '../features/reorder/definition.js';
import scale from '../features/scale/definition.js';
import scrollbar from '../features/scrollbar/definition.js';
import selection from '../features/selection/definition.js';
import snap from '../features/snap/definition.js';
import snapshots from '../features/snapshots/definition.js';
import sort from '../features/sort/definition.js';
import sortFrom from '../features/sort-from/definition.js';
import table from '../features/table/definition.js';
import templates from '../features/templates/definition.js';
import transition from '../features/transition/definition.js';
import tree from '../features/tree/definition.js';
import urlState from '../features/url-state/definition.js';

const ALL = [
  anyWheel,
  autoSize,
  batches,
  checkboxes,
  children,
  copy,
  csv,
  detail,
  edges,
  facets,
  files,
  filter,
  filterFrom,
  find,
  follow,
  formControl,
  formats,
  grid,
  groups,
  listbox,
  masonry,
  nextFrom,
  page,
  pagedUrl,
  paging,
  parsers,
  picker,
  print,
  renderRow,
  reorder,
  scale,
  scrollbar,
  selection,
  snap,
  snapshots,
  sort,
  sortFrom,
  table,
  templates,
  transition,
  tree,
  urlState,
];

/** The properties that any of the definitions reads. The element has to declare them all. */
export type Properties = (typeof ALL)[number] extends FeatureDefinition<infer Read> ? Read : never;

export const DEFINITIONS = ALL as readonly FeatureDefinition<Properties>[];

/** The fields that `createList` and the element's `config` take beyond the builder's own. */
export const CONFIG_FIELDS = ['layout', 'features', ...DEFINITIONS.flatMap(({ configFields = [] }) => configFields)];
