import './v-list.js';

const list = document.querySelector('v-list');

function buttonFor(letter) {
  const button = Object.assign(document.createElement('button'), { textContent: letter });
  button.addEventListener('click', () => list.scrollToIndex(list.items.findIndex((item) => item.letter === letter)));
  return button;
}

list.addEventListener('load-end', ({ detail: { items } }) => {
  const letters = new Set(items.map((director) => director.letter));
  document.querySelector('.letters').replaceChildren(...[...letters].map(buttonFor));
});
