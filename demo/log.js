import './v-list.js';

const list = document.querySelector('v-list');
const button = document.querySelector('.log button');

list.addEventListener('follow-change', ({ detail: { unseen } }) => {
  button.hidden = !unseen;
  button.textContent = `${unseen} new`;
});
button.addEventListener('click', () => list.scrollToEnd({ behavior: 'smooth' }));

let films;
let count = 0;
const nextLine = () => ({
  id: count,
  time: new Date().toISOString().slice(11, 23),
  line: `imported ${Object.values(films[count++ % films.length])
    .filter(Boolean)
    .join(' | ')}`,
});

async function start() {
  const notice = list.querySelector('[slot=empty]');
  notice.textContent = 'Loading…';
  try {
    films = await (await fetch('data/movies.json')).json();
  } catch {
    const retry = Object.assign(document.createElement('button'), { textContent: 'Try again', onclick: start });
    return notice.replaceChildren('The log could not be loaded. ', retry);
  }
  list.items = Array.from({ length: 10 }, nextLine);
  setInterval(() => list.appendItems([nextLine()]), 250);
}

start();
