import { ClientSideRowModelModule, createGrid } from 'ag-grid-community';
import { parseCsv } from './parse-csv.js';

const parsing = parseCsv('cities.csv');
const box = document.getElementById('view').appendChild(document.createElement('div'));
// The grid is built while the file is on its way.
const grid = createGrid(box, { animateRows: false }, { modules: [ClientSideRowModelModule] });
const { rows, fields } = await parsing;
grid.updateGridOptions({ columnDefs: fields.map((field) => ({ field })), rowData: rows });
