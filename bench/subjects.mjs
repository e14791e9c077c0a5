import { COLD_SUBJECTS } from './cold-load.mjs';
import { REACT_SUBJECTS } from './react.mjs';

/**
 * What is measured. Each name is also a module in page/subjects/, but for those of the cold load.
 * `packages` are reported with their versions.
 */
export const SUBJECTS = [
  { name: 'element-lit', kind: 'element', label: '<v-list>, Lit template' },
  { name: 'element-template', kind: 'element', label: '<v-list>, <template>' },
  { name: 'builder', kind: 'builder', label: 'v-list builder' },
  { name: 'baseline', kind: 'baseline', label: 'Baseline', module: 'element-lit' },
  { name: 'vlist', kind: 'peer', label: 'vlist', packages: ['vlist'] },
  { name: 'lit-virtualizer', kind: 'peer', label: 'Lit virtualizer', packages: ['@lit-labs/virtualizer'] },
  { name: 'tanstack', kind: 'peer', label: 'TanStack', packages: ['@tanstack/lit-virtual'] },
  { name: 'virtua', kind: 'peer', label: 'virtua', packages: ['virtua', 'react'] },
  { name: 'vaadin', kind: 'peer', label: 'Vaadin', packages: ['@vaadin/virtual-list'] },
  { name: 'ag-grid', kind: 'peer', label: 'AG Grid', packages: ['ag-grid-community'], isGrid: true },
  { name: 'tabulator', kind: 'peer', label: 'Tabulator', packages: ['tabulator-tables'], isGrid: true },
  { name: 'floor', kind: 'floor', label: 'Floor' },
  { name: 'floor-lit', kind: 'floor', label: 'Floor on Lit', onlyMounts: true },
  ...REACT_SUBJECTS,
  ...COLD_SUBJECTS,
];
