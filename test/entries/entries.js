// Each entry of the package, as built, in a frame of its own. Each turns the same settings into its own terms.
import { openPage } from '../helpers/page.js';

const BOX = 'width:600px;height:300px';
const GROUP_HEADER = '<div style="height:24px">{{group}} {{count}}</div>';

const template = (item) => `<div style="height:${item.size}px">${item.name} ${item.price ?? ''}</div>`;
const COLUMNS = [
  { key: 'name', label: 'Name', sortable: true, cell: template },
  { key: 'price', label: 'Price', sortable: true, type: 'number' },
  { key: 'size', label: 'Size', sortable: true },
];
const HEIGHTS = { fixed: 64, known: (index, context, item) => item.size + 24, measured: undefined };
const GROUPS = {
  getGroupForIndex: (index, item) => item.team,
  gather: true,
  header: { template: (group, index, count) => GROUP_HEADER.replace('{{group}}', group).replace('{{count}}', count) },
};

const configOf = (container, items, { sizing, gap, selection }) => ({
  container,
  items,
  interactive: selection !== 'none',
  item: { height: HEIGHTS[sizing], template, text: 'name', gap },
});

/** Uses no feature that the settings, or the calls to come, can do without. */
function byBuilder(exports, container, items, settings, existing) {
  const { layout, sizing, gap, isGrouped, selection, checkboxes, scrollbar, usesSort, usesFilter } = settings;
  const features = [
    layout === 'grid' && exports.withGrid({ columns: 3, gap }),
    layout === 'masonry' && exports.withMasonry({ columns: 3, gap }),
    layout === 'table' && exports.withTable({ columns: COLUMNS }),
    sizing === 'measured' && exports.withAutoSize(),
    isGrouped && exports.withGroups(GROUPS),
    selection !== 'none' && exports.withSelection({ mode: selection }),
    checkboxes && exports.withCheckboxes(),
    scrollbar === 'custom' && exports.withScrollbar(),
    usesSort && exports.withSort(),
    usesFilter && exports.withFilter(),
    exports.withBatches(),
  ];
  const builder = exports.vlist(configOf(container, items, settings));
  for (const feature of features.filter(Boolean)) builder.use(feature);
  return existing ? builder.rebuild(existing) : builder.build();
}

function byCreateList(exports, container, items, settings, existing) {
  const { layout, gap, isGrouped, selection, checkboxes, scrollbar, usesSort, usesFilter } = settings;
  const config = {
    ...configOf(container, items, settings),
    layout,
    grid: { columns: 3, gap },
    masonry: { columns: 3, gap },
    table: { columns: COLUMNS },
    groups: isGrouped ? GROUPS : undefined,
    selection: selection === 'none' ? undefined : { mode: selection },
    checkboxes,
    scrollbar,
    sort: usesSort,
    filter: usesFilter,
  };
  return exports.createList(config, existing);
}

const inContainer = (make) => (window, items, settings) => {
  const container = window.document.body.appendChild(window.document.createElement('div'));
  container.style.cssText = BOX;
  const list = make(window.exports, container, items, settings);
  return {
    list,
    configure: (next) => make(window.exports, container, undefined, next, list),
    remove: () => (list.destroy(), container.remove()),
  };
};

function asElement(window, items, settings) {
  const list = window.document.createElement('v-list');
  const configure = ({ layout, sizing, gap, isGrouped, selection, checkboxes, scrollbar }) =>
    Object.assign(list, {
      layout,
      columns: layout === 'table' ? COLUMNS : 3,
      itemHeight: HEIGHTS[sizing] ?? null,
      gap,
      groupBy: isGrouped ? 'team' : null,
      selection,
      checkboxes,
      scrollbar,
    });
  list.style.cssText = BOX;
  list.innerHTML = `<template data-group>${GROUP_HEADER}</template>`;
  Object.assign(list, { items, template, itemText: 'name' });
  configure(settings);
  window.document.body.append(list);
  return { list, configure, remove: () => list.remove() };
}

const script = (path) => `<script type="module" src="${path}"></script>`;
const BUILDER = `<link rel="stylesheet" href="/dist/styles.css">
  <script type="module">import * as exports from '/dist/index.js'; window.exports = exports;</script>`;

/** `start` gives the `list`, and functions that `configure` it anew and `remove` it. */
export const ENTRIES = [
  { name: 'createList', head: BUILDER, start: inContainer(byCreateList) },
  { name: 'vlist', head: BUILDER, start: inContainer(byBuilder) },
  { name: 'v-list/element', head: script('/dist/element.js'), start: asElement },
  { name: 'dist/v-list.js', head: script('/dist/v-list.js'), start: asElement },
  { name: 'dist/v-list.iife.js', head: '<script src="/dist/v-list.iife.js"></script>', start: asElement },
  // It could differ only while it lacks some code, so each sequence needs a page that has fetched none.
  { name: 'dist/auto/v-list.js', head: script('/dist/auto/v-list.js'), start: asElement, needsNewPage: true },
];

/** All frames lie in the same spot, so that each is in view. */
export async function openFrameFor({ head }) {
  const frame = await openPage(`<html lang="en">${head}<body style="margin:0;font:14px/16px sans-serif">`);
  frame.style.cssText = 'position:fixed;top:0;left:0;border:0;width:700px;height:400px';
  return frame;
}
