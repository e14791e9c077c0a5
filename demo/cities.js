import { html } from './v-list.js';

const list = document.querySelector('v-list');
const form = document.querySelector('form');
const countries = new Intl.DisplayNames('en', { type: 'region' });
const degrees = (value, [plus, minus]) => `${Math.abs(value).toFixed(1)}° ${value < 0 ? minus : plus}`;
let regions = {};

list.template = ({ name, country, admin1, lat, lng }) => html`
  <article class="card city">
    <h2>${name}</h2>
    <p>${[regions[`${country}.${admin1}`], countries.of(country)].filter(Boolean).join(', ')}</p>
    <p class="muted">${degrees(lat, 'NS')}, ${degrees(lng, 'EW')}</p>
  </article>
`;

// This is the whole switch: the list keeps the place by itself.
form.addEventListener('change', () => (list.layout = form.elements.layout.value));

form.elements.jump.addEventListener('click', () => list.scrollToIndex(Math.floor(Math.random() * list.total)));

let range = { start: 0, end: 0 };
function showPlace() {
  const [first, last, total] = [range.start + 1, range.end + 1, list.total].map((count) => count.toLocaleString('en'));
  form.elements.place.value = list.total ? `${first} to ${last} of ${total}` : '';
}
list.addEventListener('range-change', ({ detail }) => {
  ({ range } = detail);
  showPlace();
});
// The total grows while the file arrives.
for (const type of ['load-progress', 'load-end']) list.addEventListener(type, showPlace);

regions = await (await fetch('data/region-names.json')).json();
list.refresh();
