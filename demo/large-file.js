const list = document.querySelector('v-list');
const button = document.querySelector('#more');
const count = document.querySelector('#count');
let isArriving = true;

function showCount() {
  const what = document.querySelector('#search').value.trim() ? 'matches' : 'rows';
  count.value = `${list.total.toLocaleString('en')} ${what}${isArriving ? ' so far' : ''}`;
}

list.addEventListener('load-start', () => (isArriving = true));
list.addEventListener('load-end', () => (isArriving = false));
for (const name of ['data-change', 'filter-change', 'load-start', 'load-end']) list.addEventListener(name, showCount);

// The large file is put together here, which spares the visitor a download of ten times the size.
button.addEventListener('click', async () => {
  button.disabled = true;
  try {
    const response = await fetch('data/cities.csv');
    if (!response.ok) throw new Error(`The server answered ${response.status}.`);
    const cities = await response.blob();
    const start = await cities.slice(0, 200).text();
    const rows = cities.slice(start.indexOf('\n') + 1);
    list.file = new File([cities, ...Array(9).fill(rows)], 'cities-ten-times.csv');
  } catch (error) {
    count.value = `The cities could not be fetched. ${error.message}`;
  }
  button.disabled = false;
});
