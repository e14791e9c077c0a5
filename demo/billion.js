import './v-list.js';

const TOTAL = 1_000_000_000;
const list = document.querySelector('v-list');
const form = document.querySelector('form');

function rowOf(number) {
  const factors = [];
  let rest = number;
  for (let divisor = 2; divisor * divisor <= rest; divisor++) {
    for (; rest % divisor === 0; rest /= divisor) factors.push(divisor);
  }
  if (rest > 1) factors.push(rest);
  const [label, ...parts] = [number, ...factors].map((value) => value.toLocaleString('en'));
  return { id: number, label, factors: parts.length > 1 ? `= ${parts.join(' × ')}` : '', isPrime: parts.length === 1 };
}

// With a total, the list reads only the pages that come into view.
list.adapter = {
  async read({ offset, limit }) {
    const items = Array.from({ length: Math.min(limit, TOTAL - offset) }, (_, place) => rowOf(offset + place + 1));
    return { items, total: TOTAL };
  },
};

form.addEventListener('submit', (event) => {
  event.preventDefault();
  list.scrollToIndex(form.elements.row.valueAsNumber - 1);
});

list.addEventListener('range-change', () => {
  form.elements.drawn.value = `${list.querySelectorAll('.vlist-item').length} rows in the DOM`;
});
