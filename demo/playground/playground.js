import '../v-list.js';
import { highlight } from '../highlight.js';
import { addControls, disableIdleControls, readControls, writeControls } from './controls.js';
import { DATA_SETS } from './data-sets.js';
import { logEvents } from './event-log.js';
import { CARD_STYLES, cardOf, markupOf } from './markup.js';
import { showReadout } from './readout.js';

const list = document.querySelector('v-list');
const [preview, controls, dataSet, markup, copy] = ['preview', 'controls', 'data-set', 'markup', 'copy'].map((id) =>
  document.getElementById(id),
);
const log = logEvents(list, document.getElementById('log'));

function applyControls() {
  disableIdleControls(controls);
  const attributes = readControls(controls);
  for (const [name, value] of attributes) {
    if (value === undefined) list.removeAttribute(name);
    else if (list.getAttribute(name) !== value) list.setAttribute(name, value);
  }
  markup.innerHTML = highlight(markupOf(attributes, DATA_SETS[dataSet.value].lines), 'html');
  copy.textContent = 'Copy';
}

function showDataSet() {
  const { attributes, lines } = DATA_SETS[dataSet.value];
  writeControls(controls, attributes);
  list.template = Object.assign(document.createElement('template'), { innerHTML: cardOf(lines) });
  applyControls();
}

document.head.append(Object.assign(document.createElement('style'), { textContent: CARD_STYLES }));
dataSet.append(...Object.keys(DATA_SETS).map((name) => new Option(name)));
addControls(controls);
showDataSet();
showReadout(list);

// A value applies once it is complete, since half a URL is only an error, and the 1 of 1000 another list.
controls.addEventListener('change', ({ target }) => {
  if (target === dataSet) return showDataSet();
  applyControls();
  // The items that a lower limit has dropped are gone from the list.
  if (target.name === 'max-items') list.reload();
});

// A bad value shows in the log, which makes the console's copy needless.
list.addEventListener('list-error', (event) => event.preventDefault());
document.getElementById('clear').addEventListener('click', log.clear);

preview.addEventListener('submit', (event) => {
  event.preventDefault();
  log.add({ type: 'submit', detail: String(new URLSearchParams(new FormData(preview))) });
});

copy.addEventListener('click', async () => {
  try {
    await navigator.clipboard.writeText(markup.textContent);
    copy.textContent = 'Copied';
  } catch {
    // The clipboard is closed to pages that are not served securely.
    getSelection().selectAllChildren(markup);
    copy.textContent = 'Selected';
  }
});
