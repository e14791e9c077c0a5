import { expect } from '@open-wc/testing';
import 'v-list/element';
import { enter, FILMS, GENRES, initialsOf, labelsOf, openCatalogue, SORTS } from '../helpers/catalogue.js';
import { makeItems, pagedAdapter, record } from '../helpers/lists.js';
import { afterTest, frames, serve, spy, until } from '../helpers/page.js';

/** The runner's own parameter, which has to stay. */
const { search: base } = location;
const query = () => location.search.replace(base, '').slice(1);
const CONTROLS = `<input type="search">${GENRES}${SORTS}
  <input type="number" name="rating" data-compare="min"><input type="number" name="rating" data-compare="max">
  <input type="checkbox" name="tags" value="cats"><input type="checkbox" name="tags" value="space">`;
const open = (properties, attributes = '') =>
  openCatalogue(CONTROLS, `url-state item-text="name" ${attributes}`, properties);

function startAt(parameters, state = null) {
  history.replaceState(state, '', `${base}&${parameters}`);
}

describe('url-state', () => {
  beforeEach(() => afterTest(() => history.replaceState(null, '', base)));

  it('writes each control and the sort, leaves the rest of the entry alone, and reads them back', async () => {
    startAt('other=a%20b,c#top', { of: 'a router' });
    const { length } = history;
    const { element, form, find } = await open();
    await enter(find('[type=search]'), 'e');
    await enter(find('[name=genre]'), 'Horror');
    await enter(find('[data-compare=max]'), '9');
    await enter(find('[data-sort]'), 'budget');
    find('[value=space]').click();
    await frames(1);
    const written = 'other=a%20b,c&q=e&genre=Horror&rating=&rating=9&sort=budget&tags=space';
    expect([query(), location.hash, history.state, history.length]).to.eql([
      written,
      '#top',
      { of: 'a router' },
      length,
    ]);

    const sent = [...new FormData(form)];
    element.parentNode.remove();
    const again = await open();
    expect([[...new FormData(again.form)], again.find('[data-sort]').value]).to.eql([sent, 'budget']);
    expect([initialsOf(again.element), query()]).to.eql(['A', written]);
    again.form.reset();
    await until(() => query() === 'other=a%20b,c');
    expect(initialsOf(again.element)).to.equal('ABCDEF');
  });

  it('follows Back, and a morph of the page', async () => {
    startAt('genre=Comedy&sort=budget');
    const { element, form, find } = await open();
    history.pushState(null, '', location.href);
    await enter(find('[name=genre]'), '');
    await enter(find('[type=search]'), 'dune');
    await enter(find('[data-sort]'), '');
    history.back();
    await until(() => initialsOf(element) === 'CB');
    const state = () => [query(), ...[...form.elements].slice(0, 3).map(({ value }) => value), initialsOf(element)];
    expect(state()).to.eql(['genre=Comedy&sort=budget', '', 'Comedy', 'budget', 'CB']);

    const changes = record(element, 'filter:change');
    find('[name=genre]').length = 1;
    find('[data-sort]').selectedIndex = 0;
    document.dispatchEvent(new Event('turbo:morph'));
    await frames();
    expect([state(), changes]).to.eql([['genre=Comedy&sort=budget', '', 'Comedy', 'budget', 'CB'], []]);
  });

  it('ignores what no control offers, and waits for the data to tell', async () => {
    startAt('genre=<img src=x onerror=alert(1)>&rating=high&tags=snow&sort=name desc&name=Dune');
    const { element, find } = await open({ src: await serve(JSON.stringify(FILMS)) });
    await until(() => initialsOf(element) === 'ABCDEF');
    expect([labelsOf(find('select')), find('img'), element.errors]).to.eql([
      'Any|Action (1)|Comedy (2)|Horror (2)',
      null,
      [],
    ]);
  });

  it('honours a value whose option comes later, from the data or from the page', async () => {
    startAt('genre=Horror&tags=cats');
    const { element, find } = await openCatalogue(`${GENRES}<select name="tags"><option></select>`, 'url-state', {});
    element.setItems(FILMS);
    expect(initialsOf(element)).to.equal('AE');
    find('[name=tags]').add(new Option('cats'));
    await frames();
    expect([initialsOf(element), labelsOf(find('select'))]).to.eql(['A', 'Any|Action (0)|Comedy (1)|Horror (1)']);
    expect(query()).to.equal('genre=Horror&tags=cats');
  });

  it('tells a default that was turned off from one that was left', async () => {
    const controls = '<input type="checkbox" name="tags" value="cats" checked><input type="hidden" name="genre">';
    startAt('genre=Comedy');
    const { element, find } = await openCatalogue(controls, 'url-state');
    expect(initialsOf(element)).to.equal('AC');
    find('input').click();
    await frames(1);
    element.parentNode.remove();
    expect([query(), initialsOf((await openCatalogue(controls, 'url-state')).element)]).to.eql([
      'genre=Comedy&tags=',
      'ABCDEF',
    ]);
  });

  it('keeps two lists apart by a prefix', async () => {
    startAt('left-q=dune&genre=Comedy');
    const left = await openCatalogue(CONTROLS, 'url-state="left-"', undefined, 'left');
    const right = await open();
    expect([initialsOf(left.element), initialsOf(right.element)]).to.eql(['D', 'BC']);
    await Promise.all([enter(left.find('[data-sort]'), 'budget'), enter(right.find('input'), 'b')]);
    expect(query()).to.equal('left-q=dune&genre=Comedy&left-sort=budget&q=b');
  });

  it("keeps the sort of a table's headers, also where the columns come with the data", async () => {
    const src = await serve(JSON.stringify(FILMS));
    for (const [sort, initials] of [
      ['rating+desc', 'AFDBCE'],
      ['secret', 'ABCDEF'],
    ]) {
      startAt(`sort=${sort}`);
      const { element } = await openCatalogue('', 'url-state layout="table" sortable', { src });
      await until(() => initialsOf(element) === initials);
      expect(element.getSorts().length).to.equal(Number(sort !== 'secret'));
      element.setSort('name', 'desc');
      await until(() => query() === 'sort=name+desc');
      element.parentNode.remove();
    }
  });

  it('comes back to the place under restore-key, but starts another link at its top', async () => {
    afterTest(() => sessionStorage.removeItem('films'));
    const items = makeItems(900).map((item) => ({
      ...item,
      genre: `G${item.id % 3}`,
      budget: -item.id,
      rating: 1,
      tags: [],
    }));
    const src = await serve(JSON.stringify(items));
    for (const [parameters, index] of [
      ['genre=G1&sort=budget', 0],
      ['genre=G1&sort=budget', 120],
      ['genre=G2&sort=budget', 0],
    ]) {
      startAt(parameters);
      const { element } = await open({ src }, 'restore-key="films"');
      await until(() => element.total === 300);
      await frames();
      expect(element.getScrollSnapshot().index, parameters).to.equal(index);
      element.scrollToIndex(120);
      element.parentNode.remove();
      await frames(1);
    }
  });

  it('has a server asked once, for what the link says', async () => {
    startAt('q=e&tags=cats&sort=budget&genre=Horror');
    const adapter = pagedAdapter(30);
    await open({ adapter });
    expect(adapter.reads.map(({ filter, facets, sort }) => [filter, facets, sort.key])).to.eql([
      ['e', { tags: ['cats'] }, 'budget'],
    ]);
  });

  it('writes no more often than browsers allow, and ends on the last value', async () => {
    const { element, find } = await open();
    const writes = spy(history, 'replaceState');
    for (let count = 1; count <= 200; count++) {
      void enter(find('input'), count);
      await element.updateComplete;
    }
    await until(() => query() === 'q=200');
    expect(writes.length).to.be.below(50);
  });
});
