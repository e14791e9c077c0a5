import { Tabulator } from 'tabulator-tables';
import styles from 'tabulator-tables/dist/css/tabulator.min.css';
import { parseCsv } from './parse-csv.js';

const parsing = parseCsv('cities.csv');
document.head.append(Object.assign(document.createElement('style'), { textContent: styles }));
const view = document.getElementById('view');
const { rows, fields } = await parsing;
new Tabulator(view.appendChild(document.createElement('div')), {
  data: rows,
  height: view.clientHeight,
  columns: fields.map((field) => ({ field, title: field })),
});
