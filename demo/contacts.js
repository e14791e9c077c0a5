import './v-list.js';

const list = document.querySelector('v-list');
const directors = await (await fetch('data/directors.json')).json();
list.items = directors;

for (const letter of new Set(directors.map((director) => director.letter))) {
  const button = Object.assign(document.createElement('button'), { textContent: letter });
  button.addEventListener('click', () => list.scrollToIndex(list.items.findIndex((item) => item.letter === letter)));
  document.querySelector('.letters').append(button);
}
