const list = document.querySelector('v-list');
const picker = document.querySelector('#file');
const separator = document.querySelector('#delimiter');
const headerLine = document.querySelector('#header-line');

function open([file]) {
  if (!file) return;
  URL.revokeObjectURL(list.src);
  list.src = URL.createObjectURL(file);
}

picker.addEventListener('change', () => open(picker.files));
separator.addEventListener('change', () => (list.delimiter = separator.value || undefined));
headerLine.addEventListener('change', () => (list.headerLine = headerLine.value || undefined));

// The browser would otherwise leave the page to show the file itself.
addEventListener('dragover', (event) => event.preventDefault());
addEventListener('drop', (event) => {
  if (!event.dataTransfer.files.length) return;
  event.preventDefault();
  picker.files = event.dataTransfer.files;
  open(picker.files);
});
