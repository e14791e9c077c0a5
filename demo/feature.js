import { escapeHtml, vlist, withSelection } from './everything/v-list.js';
import { withProgress } from './with-progress.js';
import { withReadMarks } from './with-read-marks.js';

const films = await (await fetch('data/ranked-films.json')).json();

const list = vlist({
  container: '#films',
  ariaLabel: 'Films by rating',
  items: films,
  item: {
    height: 44,
    striped: true,
    // A string is trusted as HTML, so the data is escaped.
    template: ({ id, title, rating }) => `
      <div class="row">
        <span class="rank muted">${id}</span>
        <span class="title">${escapeHtml(title)}</span>
        <span class="end muted">★ ${rating}</span>
      </div>`,
  },
})
  .use(withSelection({ mode: 'single' }))
  .use(withProgress())
  .use(withReadMarks())
  .build();

list.on('scroll', () => (document.querySelector('output').value = `${Math.round(list.getProgress() * 100)}% read`));

document.querySelector('.toolbar button').addEventListener('click', () => {
  list.scrollToIndex(Math.floor(list.total / 2), { align: 'center', behavior: 'smooth' });
});
