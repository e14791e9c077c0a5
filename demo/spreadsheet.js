const find = (id) => document.getElementById(id);
const list = document.querySelector('v-list');
const settings = find('settings');
const search = find('search');
const picker = find('file');

function showCount() {
  const shown = list.total.toLocaleString('en');
  const all = list.allItems.length;
  const rows = `${all.toLocaleString('en')} ${all === 1 ? 'row' : 'rows'}`;
  find('count').value = list.total === all ? rows : `${shown} of ${rows}`;
}

for (const name of ['data-change', 'filter-change', 'load-start', 'load-end']) list.addEventListener(name, showCount);

list.addEventListener('load-start', () => {
  for (const warning of document.querySelectorAll('.warning')) warning.textContent = '';
});

// Each warning stands beside the control that settles it.
list.addEventListener('list-warning', (event) => {
  const { message, setting } = event.detail;
  (find(`about-${setting}`) ?? find('about-file')).append(`${message} `);
  event.preventDefault();
});

// The file is the reader's own, so its fault is worth telling.
list.addEventListener('list-error', (event) => {
  find('about-file').append(event.detail.error.message.replace('v-list: ', ''));
  event.preventDefault();
});

function applySettings() {
  for (const { name, value } of settings.elements) {
    if (value) list.setAttribute(name, value);
    else list.removeAttribute(name);
  }
}

settings.addEventListener('change', applySettings);
settings.addEventListener('submit', (event) => event.preventDefault());

/** The place, the sort and the widths of a table that nobody has touched. */
const untouched = customElements
  .whenDefined('v-list')
  .then(() => list.updateComplete)
  .then(() => list.getScrollSnapshot());

async function open([file]) {
  if (!file) return;
  const snapshot = await untouched;
  find('name').textContent = file.name;
  search.value = '';
  search.dispatchEvent(new Event('input', { bubbles: true }));
  settings.reset();
  applySettings();
  list.file = file;
  list.setSort(null);
  list.restoreScroll(snapshot);
}

find('pick').addEventListener('click', () => picker.click());
picker.addEventListener('change', () => {
  open(picker.files);
  // Otherwise the same file, edited and picked again, would be no change.
  picker.value = '';
});

// The browser would otherwise leave the page to show the file itself.
addEventListener('dragover', (event) => event.preventDefault());
addEventListener('drop', (event) => {
  if (!event.dataTransfer.files.length) return;
  event.preventDefault();
  open(event.dataTransfer.files);
});
