// Pages that between them use every feature, for the checks that each feature has to pass. Node reads this file too.
const films = (count, first = 0) =>
  Array.from({ length: count }, (_, place) => first + place).map((id) => ({
    id,
    title: `Film ${id}`,
    genre: ['Drama', 'Comedy'][id % 2],
    year: 1950 + (id % 50),
    parent: id % 10 ? id - (id % 10) : null,
  }));
const ITEMS = films(200);
const CSV = ['id,title,genre,year', ...ITEMS.map(({ id, title, genre, year }) => [id, title, genre, year])].join('\n');

const list = (attributes, inside = '') =>
  `<v-list id="films" aria-label="Films" style="height:200px" ${attributes}>${inside}</v-list>`;
const children = (first) => films(20, first).map(({ id, title }) => `<p id="film-${id}">${title}</p>`);
const archive = (page) =>
  `${list('next-from="#older" restore-key="scenes"', children(page * 20).join(''))}
  <a id="older" href="/scenes/archive/${page + 1}">Older</a>`;

/** What the scenes' server answers. It leaves any other request waiting. */
export const ANSWERS = {
  '/scenes/films.csv': CSV,
  '/scenes/pages/1': JSON.stringify({ items: films(50), total: 200 }),
  '/scenes/archive/1': archive(1),
};

function enter(selector, value) {
  const control = Object.assign(document.querySelector(selector), { value });
  for (const type of ['input', 'change']) control.dispatchEvent(new Event(type, { bubbles: true }));
}

/**
 * Each names the folders of `src/features` that it is there for. `use` is called once it has items, and leaves it in the
 * middle of something. Until `isReady`, it is called again.
 */
export const SCENES = {
  catalogue: {
    features: 'files csv filter filter-from facets sort sort-from url-state view templates formats text grid',
    markup: `<form id="controls"><input type="search" name="q" aria-label="Title">
        <select name="genre" data-options="counts" aria-label="Genre"><option value="">Any</option></select>
        <select name="sort" data-sort aria-label="Order"><option value="">As given</option><option value="year desc">Newest</option></select></form>
      ${list('src="/scenes/films.csv" filter-from="controls" url-state layout="grid"', '<template>{{title}} {{year | number}}</template>')}`,
    use() {
      enter('[name=genre]', 'Drama');
      enter('[name=sort]', 'year desc');
      enter('[name=q]', 'film 1');
    },
  },
  table: {
    features: 'table checkboxes selection listbox detail copy find print form-control batches',
    markup: `<form>${list('layout="table" sortable movable-columns selection="multiple" checkboxes name="film" required findable printable')}</form>`,
    properties: {
      items: ITEMS,
      columns: [{ key: 'title', pin: 'start' }, { key: 'genre' }, { key: 'year', footer: 'sum' }],
      detail: ({ title }) => title,
      openDetails: [1],
    },
    use(element) {
      element.selectAll();
      element.removeItems([4, 6]);
      element.setSort('year');
      element.toCsv();
      element.find('film 5');
    },
  },
  picker: {
    features: 'picker parsers',
    markup: `<input id="field" aria-label="Film">
      ${list('popover filter-from="field" selection="single" auto-highlight rank-matches', `<script type="application/json">${JSON.stringify(ITEMS)}</script>`)}`,
    use() {
      document.getElementById('field').focus();
      enter('#field', 'film 1');
    },
  },
  pages: {
    features: 'paged-url paging scale scrollbar edges',
    markup: list('src="/scenes/pages/{page}?q={filter}" keep-rows scrollbar="custom"', '<p slot="start">Films</p>'),
    use(element) {
      element.scrollToIndex(150);
      element.setFilter('film');
    },
  },
  archive: {
    features: 'children next-from snapshots auto-size',
    markup: archive(0),
    use: (element) => element.scrollToEnd(),
    isReady: (element) => element.total === 40 && element.matches(':state(loading-more)'),
  },
  log: {
    features: 'follow render-row groups',
    markup: list('follow max-items="200" group-by="year"'),
    properties: { items: ITEMS, renderRow: (row, { title }) => void (row.textContent = title) },
    use(element) {
      element.scrollToIndex(50);
      element.appendItems(films(5, 200));
    },
  },
  carousel: {
    features: 'any-wheel snap',
    markup: list('orientation="horizontal" item-width="100" wheel="any" snap="start"'),
    properties: { items: ITEMS },
    use(element) {
      element.shadowRoot.querySelector('[part=viewport]').dispatchEvent(new WheelEvent('wheel', { deltaY: 130 }));
      element.next();
    },
  },
  outline: {
    features: 'tree reorder transition',
    markup: list('tree-parent="parent" expand-depth="1" sticky-ancestors reorderable animated'),
    properties: { items: ITEMS },
    use: (element) => element.collapse(0),
  },
  wall: {
    features: 'masonry page',
    markup: list('layout="masonry" columns="3" scroller="page"').replace('height:200px', ''),
    properties: { items: ITEMS },
    use: (element) => element.scrollToIndex(100, { behavior: 'smooth' }),
  },
};
