import lit from '../capabilities/lit/element.js';
import scrollbar from '../capabilities/scrollbar/element.js';
import defaults from './defaults.js';
import type { Sources } from './registry.js';

/** What nearly every list uses, or a getter needs at once, comes with the shell. */
export const LAZY: Sources = {
  anyWheel: () => import('../capabilities/any-wheel/element.js'),
  batches: () => import('../capabilities/batches/element.js'),
  checkboxes: () => import('../capabilities/checkboxes/element.js'),
  children: () => import('../capabilities/children/element.js'),
  defaults,
  delimited: () => import('../capabilities/delimited/element.js'),
  files: () => import('../capabilities/files/element.js'),
  filter: () => import('../capabilities/filter/element.js'),
  filterFrom: () => import('../capabilities/filter-from/element.js'),
  follow: () => import('../capabilities/follow/element.js'),
  formats: () => import('../capabilities/formats/element.js'),
  formControl: () => import('../capabilities/form-control/element.js'),
  grid: () => import('../capabilities/grid/element.js'),
  groups: () => import('../capabilities/groups/element.js'),
  hints: () => import('../capabilities/hints/element.js'),
  listbox: () => import('../capabilities/listbox/element.js'),
  lit,
  masonry: () => import('../capabilities/masonry/element.js'),
  ownFeatures: () => import('../capabilities/own-features/element.js'),
  page: () => import('../capabilities/page/element.js'),
  pagedUrl: () => import('../capabilities/paged-url/element.js'),
  paging: () => import('../capabilities/paging/element.js'),
  parsers: () => import('../capabilities/parsers/element.js'),
  renderRow: () => import('../capabilities/render-row/element.js'),
  scrollbar,
  selection: () => import('../capabilities/selection/element.js'),
  snapshots: () => import('../capabilities/snapshots/element.js'),
  sort: () => import('../capabilities/sort/element.js'),
  stripes: () => import('../capabilities/stripes/element.js'),
  table: () => import('../capabilities/table/element.js'),
  templates: () => import('../capabilities/templates/element.js'),
  view: () => import('../capabilities/view/element.js'),
};
