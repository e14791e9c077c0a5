// A first visit on a slow phone: from the navigation until the first rows of a plain list, or of a large file, are painted.
import { shareOfBestPeer } from './targets.mjs';

/** Each is a module in page/cold/. A `script` is a built file of ours, which the page fetches as it is. */
const LIST_SUBJECTS = [
  {
    name: 'cold-auto',
    module: 'v-list',
    kind: 'element',
    label: '<v-list>, auto script',
    script: '/dist/auto/v-list.js',
  },
  {
    name: 'cold-everything',
    module: 'v-list',
    kind: 'element',
    label: '<v-list>, script with everything',
    script: '/dist/v-list.js',
  },
  {
    name: 'cold-lit-virtualizer',
    module: 'lit-virtualizer',
    kind: 'peer',
    label: 'Lit virtualizer',
    packages: ['@lit-labs/virtualizer'],
  },
  { name: 'cold-vaadin', module: 'vaadin', kind: 'peer', label: 'Vaadin', packages: ['@vaadin/virtual-list'] },
];

const FILE_SUBJECTS = [
  { ...LIST_SUBJECTS[0], name: 'cold-csv-auto', module: 'csv-v-list' },
  { ...LIST_SUBJECTS[1], name: 'cold-csv-everything', module: 'csv-v-list' },
  {
    name: 'cold-csv-ag-grid',
    module: 'csv-ag-grid',
    kind: 'peer',
    label: 'AG Grid with Papa Parse',
    packages: ['ag-grid-community', 'papaparse'],
  },
  {
    name: 'cold-csv-tabulator',
    module: 'csv-tabulator',
    kind: 'peer',
    label: 'Tabulator with Papa Parse',
    packages: ['tabulator-tables'],
  },
];

export const COLD_SUBJECTS = [...LIST_SUBJECTS, ...FILE_SUBJECTS];

const onSlowPhone = {
  unit: 'ms',
  isCold: true,
  /** Bytes a second, and milliseconds for each request. */
  network: { download: 1_600_000 / 8, upload: 750_000 / 8, latency: 150 },
  cpuSlowdown: 4,
};

export const COLD_LOAD = {
  name: 'cold-load',
  title: 'Cold load of a plain list',
  ...onSlowPhone,
  subjects: LIST_SUBJECTS.map(({ name }) => name),
};

export const COLD_FILE = {
  name: 'cold-csv',
  title: 'First rows of a CSV file of 171,075 cities',
  ...onSlowPhone,
  isFile: true,
  subjects: FILE_SUBJECTS.map(({ name }) => name),
  target: shareOfBestPeer(0.4),
};
