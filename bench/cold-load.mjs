// A first visit on a slow phone: from the navigation until the first rows of a plain list are painted.

/** Each is a module in page/cold/. A `script` is a built file of ours, which the page fetches as it is. */
export const COLD_SUBJECTS = [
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

export const COLD_LOAD = {
  name: 'cold-load',
  title: 'Cold load of a plain list',
  unit: 'ms',
  isCold: true,
  subjects: COLD_SUBJECTS.map(({ name }) => name),
  /** Bytes a second, and milliseconds for each request. */
  network: { download: 1_600_000 / 8, upload: 750_000 / 8, latency: 150 },
  cpuSlowdown: 4,
};
