import './v-list.js';

const list = document.querySelector('v-list');
const films = await (await fetch('data/movies.json')).json();
const votes = films.map(() => 0);

list.items = films.map((film, id) => ({ id, title: film.Title, director: film.Director, votes: 0 }));

function vote() {
  const id = Math.floor(Math.random() * films.length);
  votes[id] += Math.ceil(Math.random() * 100);
  return [id, { votes: votes[id] }];
}
setInterval(() => list.updateItems(Array.from({ length: 20 }, vote)), 250);
