import './v-list.js';

const list = document.querySelector('v-list');
const early = document.querySelector('#early');
const years = Array.from({ length: 59 }, (_, count) => 1962 + count);

function showColumns() {
  list.columns = [
    { key: 'Account name', label: 'Account', pin: 'start', footer: ({ length }) => `${length} accounts` },
    { key: 'Source category name', label: 'Category', width: 180 },
    ...years.map((year) => ({
      key: `${year}`,
      format: 'number',
      footer: 'sum',
      hidden: year < 2000 && !early.checked,
    })),
    { key: 'On- or off-budget', label: 'Budget', pin: 'end' },
  ];
}

early.addEventListener('change', showColumns);
// The browser restores the box after Back.
addEventListener('pageshow', showColumns);
showColumns();
