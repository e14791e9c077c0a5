import lit from '../features/lit/element.js';
import scrollbar from '../features/scrollbar/element.js';
import defaults from './defaults.js';
import type { Sources } from './feature-code.js';

/** What nearly every list uses, or a getter needs at once, comes with the shell. */
export const LAZY: Sources = {
  anyWheel: () => import('../features/any-wheel/element.js'),
  batches: () => import('../features/batches/element.js'),
  checkboxes: () => import('../features/checkboxes/element.js'),
  children: () => import('../features/children/element.js'),
  defaults,
  delimited: () => import('../features/csv/element.js'),
  files: () => import('../features/files/element.js'),
  filter: () => import('../features/filter/element.js'),
  filterFrom: () => import('../features/filter-from/element.js'),
  follow: () => import('../features/follow/element.js'),
  formats: () => import('../features/formats/element.js'),
  formControl: () => import('../features/form-control/element.js'),
  grid: () => import('../features/grid/element.js'),
  groups: () => import('../features/groups/element.js'),
  hints: () => import('../features/hints/element.js'),
  listbox: () => import('../features/listbox/element.js'),
  lit,
  masonry: () => import('../features/masonry/element.js'),
  ownFeatures: () => import('../features/own-features/element.js'),
  page: () => import('../features/page/element.js'),
  pagedUrl: () => import('../features/paged-url/element.js'),
  paging: () => import('../features/paging/element.js'),
  parsers: () => import('../features/parsers/element.js'),
  renderRow: () => import('../features/render-row/element.js'),
  scrollbar,
  selection: () => import('../features/selection/element.js'),
  snapshots: () => import('../features/snapshots/element.js'),
  sort: () => import('../features/sort/element.js'),
  stripes: () => import('../features/stripes/element.js'),
  table: () => import('../features/table/element.js'),
  templates: () => import('../features/templates/element.js'),
  view: () => import('../features/view/element.js'),
};
