// `npm run manifest` writes this file from the folders of src/features/.
import type { FeatureCode } from '../contract/host.js';
import checkboxes from '../features/checkboxes/element.js';
import children from '../features/children/element.js';
import csv from '../features/csv/element.js';
import detail from '../features/detail/element.js';
import edges from '../features/edges/element.js';
import facets from '../features/facets/element.js';
import files from '../features/files/element.js';
import filter from '../features/filter/element.js';
import filterFrom from '../features/filter-from/element.js';
import find from '../features/find/element.js';
import formControl from '../features/form-control/element.js';
import formats from '../features/formats/element.js';
import grid from '../features/grid/element.js';
import groups from '../features/groups/element.js';
import listbox from '../features/listbox/element.js';
import masonry from '../features/masonry/element.js';
import nextFrom from '../features/next-from/element.js';
import page from '../features/page/element.js';
import pagedUrl from '../features/paged-url/element.js';
import paging from '../features/paging/element.js';
import parsers from '../features/parsers/element.js';
import picker from '../features/picker/element.js';
import print from '../features/print/element.js';
import renderRow from '../features/render-row/element.js';
import reorder from '../features/reorder/element.js';
import selection from '../features/selection/element.js';
import snap from '../features/snap/element.js';
import sort from '../features/sort/element.js';
import sortFrom from '../features/sort-from/element.js';
import table from '../features/table/element.js';
import templates from '../features/templates/element.js';
import transition from '../features/transition/element.js';
import tree from '../features/tree/element.js';
import urlState from '../features/url-state/element.js';
import type { Properties } from './definitions.js';

export const EAGER: Record<string, FeatureCode<Properties>> = {
  checkboxes,
  children,
  csv,
  detail,
  edges,
  facets,
  files,
  filter,
  'filter-from': filterFrom,
  find,
  'form-control': formControl,
  formats,
  grid,
  groups,
  listbox,
  masonry,
  'next-from': nextFrom,
  page,
  'paged-url': pagedUrl,
  paging,
  parsers,
  picker,
  print,
  'render-row': renderRow,
  reorder,
  selection,
  snap,
  sort,
  'sort-from': sortFrom,
  table,
  templates,
  transition,
  tree,
  'url-state': urlState,
};
