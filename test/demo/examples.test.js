import { expect } from '@open-wc/testing';
import { afterTest, frames, spy, until } from '../helpers/page.js';
import { enter, openDemo, rowsOf, visibleRowsOf } from './open-demo.js';

const visibleIndexesOf = (list) => visibleRowsOf(list).map((row) => Number(row.dataset.index));

describe('the examples', () => {
  it('shows the films as measured masonry from one script tag', async () => {
    const { document, list } = await openDemo('films');
    const served = new DOMParser().parseFromString(await (await fetch('/demo/films.html')).text(), 'text/html');
    expect([...served.scripts].map((script) => script.getAttribute('src'))).to.eql(['v-list.js']);
    expect([list.layout, list.total]).to.eql(['masonry', 3201]);
    expect(new Set(rowsOf(document).map((row) => row.offsetHeight)).size).to.be.above(2);
  });

  it('passes a card of the board to the next column, and counts it there', async () => {
    const { window, document, list } = await openDemo('board');
    const [card] = list.items;
    list.setCursor(0);
    const key = new window.KeyboardEvent('keydown', { key: 'ArrowRight', altKey: true, bubbles: true });
    list.shadowRoot.querySelector('[part=viewport]').dispatchEvent(key);
    expect(document.querySelectorAll('v-list')[1].items[0]).to.equal(card);
    expect([...document.querySelectorAll('h2 output')].map(({ value }) => value)).to.eql(['9,999', '10,001', '10,000']);
  });

  it('narrows the catalogue by its text and its facets, and counts what is left', async () => {
    const { window, list, find } = await openDemo('catalogue');
    await until(() => find('option[value=R]'));
    enter(find('#facets [type=search]'), 'spielberg');
    enter(find('[name="MPAA Rating"]'), 'R');
    await list.updateComplete;
    const films = list.allItems.filter((film) => film.Director === 'Steven Spielberg' && film['MPAA Rating'] === 'R');
    expect(films.length).to.be.above(1);
    expect([...list.items]).to.have.members([...films]);
    expect([find('output').value, list.items[0].Title]).to.eql([`${films.length}`, "Schindler's List"]);

    enter(find('[data-compare=max]'), '8');
    enter(find('[data-sort]'), 'Title');
    const left = films.filter((film) => film['IMDB Rating'] && film['IMDB Rating'] <= 8);
    await list.updateComplete;
    await until(() => find('[value=R]').text === `R (${left.length})`);
    expect([list.items[0].Title, find('[name="Major Genre"]').length]).to.eql(['Amistad', 13]);
    expect(window.location.search).to.equal('?q=spielberg&MPAA+Rating=R&IMDB+Rating=&IMDB+Rating=8&sort=Title');
  });

  it('searches the tree with no script of its own', async () => {
    const { list, find } = await openDemo('tree');
    expect(list.total).to.equal(11);
    enter(find('#search'), 'agglomerative');
    await until(() => list.total === 4);
    expect([...list.items].map(({ name }) => name)).to.eql(['flare', 'analytics', 'cluster', 'AgglomerativeCluster']);
  });

  it('searches a spreadsheet, and opens one that is picked or dropped', async () => {
    const { window, list, find } = await openDemo('spreadsheet');
    enter(find('#search'), 'holtsville 00501');
    await until(() => list.total === 1);
    enter(find('#search'), '');
    const holding = (text) => {
      const transfer = new window.DataTransfer();
      transfer.items.add(new window.File([text], 'mine.csv'));
      return transfer;
    };
    find('#file').files = holding('name;age\nAda;36').files;
    find('#file').dispatchEvent(new Event('change'));
    await until(() => list.getItemAt(0)?.age === '36');
    window.dispatchEvent(Object.assign(new Event('drop'), { dataTransfer: holding('town\nOslo') }));
    await until(() => rowsOf(list)[0]?.textContent === 'Oslo');
  });

  it('shows a guess beside the control that settles it, and starts afresh with each spreadsheet', async () => {
    const { window, list, find } = await openDemo('spreadsheet');
    const drop = (...parts) => {
      const dataTransfer = new window.DataTransfer();
      dataTransfer.items.add(new window.File(parts, 'mine.csv'));
      window.dispatchEvent(Object.assign(new Event('drop'), { dataTransfer }));
    };
    drop('name;n\nBo;1\nZo', Uint8Array.of(0xeb), ';2');
    await until(() => find('#about-encoding').textContent.includes('windows-1252'));
    expect(find('#count').value).to.equal('2 rows');
    enter(find('#encoding'), 'windows-1251');
    await until(() => list.getItemAt(1)?.name === 'Zoл');
    expect(find('#about-encoding').textContent).to.equal('');
    const widths = list.getColumnWidths();
    list.resizeColumn('name', 77);
    list.setSort('name', 'desc');
    enter(find('#delimiter'), ';');
    enter(find('#search'), 'bo');
    await until(() => find('#count').value === '1 of 2 rows');

    drop('name,n\nAl,1\nCé,2\nDi,3');
    await until(() => find('#count').value === '3 rows');
    expect(list.items.map(({ name }) => name)).to.eql(['Al', 'Cé', 'Di']);
    expect(['#search', '#delimiter', '#encoding'].map((id) => find(id).value)).to.eql(['', '', '']);
    expect(list.getColumnWidths()).to.eql(widths);
  });

  it('keeps the place among the cities through every switch of layout', async () => {
    const { list, find } = await openDemo('cities');
    expect(list.total).to.equal(171_075);
    list.scrollToIndex(100_003);
    await frames();
    for (const layout of ['grid', 'masonry', 'list', 'masonry', 'grid', 'list']) {
      find(`[value=${layout}]`).click();
      await list.updateComplete;
      await frames();
      const lanes = new Set(rowsOf(list).map((row) => Math.round(row.getBoundingClientRect().left)));
      expect(lanes.size > 1, `several lanes in ${layout}`).to.equal(layout !== 'list');
      const { top } = find('[data-index="100003"]').getBoundingClientRect();
      expect(top - list.getBoundingClientRect().top, layout).to.be.closeTo(0, 16);
    }
  });

  it('sorts, searches, selects and totals the table', async () => {
    afterTest(() => sessionStorage.removeItem('cities table'));
    const { list, find } = await openDemo('table');
    const count = () => list.shadowRoot.querySelector('[part=table-footer] [data-key=City]').textContent;
    await until(() => count() === '171,075');
    list.shadowRoot.querySelector('[role=columnheader][data-key=Latitude]').click();
    await until(() => visibleRowsOf(list)[0].textContent.includes('Puerto Williams'));
    enter(find('#search'), 'andorra encamp');
    await until(() => count() === `${list.total}` && list.total < 9);
    list.shadowRoot.querySelector('[part=table-header] input').click();
    expect(find('#selected').value).to.equal(`${list.total} selected`);
  });

  it('opens the details of a bird strike', async () => {
    afterTest(() => sessionStorage.removeItem('birdstrikes'));
    const { list } = await openDemo('birdstrikes');
    list.querySelector('[data-index="0"] [data-toggle]').click();
    await until(() => list.querySelector('.vlist-detail')?.textContent.includes('T-38A, MILITARY'));
  });

  it('searches the emoji and shows the one picked', async () => {
    const { list, find } = await openDemo('emoji');
    enter(find('input'), 'giraffe');
    await list.updateComplete;
    rowsOf(list)[0].click();
    expect(find('output').value).to.equal('🦒 giraffe');
    enter(find('input'), 'happy face');
    await list.updateComplete;
    expect(list.items.map(({ emoji }) => emoji)).to.include('😀');
  });

  it('counts the lines of the log that came while the reader was away, and goes back to them', async () => {
    const { list, find } = await openDemo('log');
    list.appendItems(Array.from({ length: 200 }, (_, place) => ({ id: `more-${place}`, line: 'more' })));
    list.scrollToIndex(0);
    await until(() => /^[2-9] new$/.test(find('.log button').textContent));
    find('.log button').click();
    await until(() => list.following && find('.log button').hidden);
  });

  it("scrolls both lists of the app shell by its pane, and reaches the second by its heading's link", async () => {
    const { document, find } = await openDemo('app-shell');
    const [directors, countries] = document.querySelectorAll('v-list');
    await until(() => directors.total && countries.total);
    find('#shell-countries').scrollIntoView();
    await until(() => rowsOf(countries)[0]?.textContent.includes('Afghanistan'));
    expect(find('.pane').scrollTop).to.be.above(directors.total * 40);
    expect(rowsOf(directors).length).to.be.below(40);
  });

  it('goes to a letter of the contacts', async () => {
    const { list, find } = await openDemo('contacts');
    find('.letters :nth-child(13)').click();
    await frames();
    expect(list.getItemAt(visibleIndexesOf(list)[1]).letter).to.equal('M');
    expect(find('.vlist-sticky-header').textContent).to.equal('M');
  });

  it('counts every quick press in the carousel', async () => {
    const { list, find } = await openDemo('carousel');
    await until(() => find('.toolbar output').value.startsWith('1 of'));
    for (const id of ['next', 'next', 'next', 'previous', 'next', 'next']) {
      find(`#${id}`).click();
      await frames(1);
    }
    await until(() => find('.toolbar output').value.startsWith('5 of'));
    expect(visibleIndexesOf(list)).to.eql([3, 4, 5]);
  });

  for (const folder of ['/demo/', '/site/']) {
    it(`opens the chat of ${folder} at a link, reads on both ways, and returns to the newest with a reply`, async () => {
      const { window, list, find } = await openDemo('chat', folder);
      const shows = (id) => visibleRowsOf(list).some((row) => row.dataset.id === `${id}`);
      window.location.hash = '#m50000';
      await until(() => shows(50_000));
      list.scrollToIndex(0);
      await until(() => list.getIndexById(49_950) >= 0);
      list.scrollToIndex(list.total - 1);
      await until(() => list.getIndexById(50_050) >= 0);
      find('.newest').click();
      await until(() => list.following && find('.newest').hidden);
      expect(list.items.at(-1).id).to.be.at.least(100_000);

      enter(find('[name=number]'), '7');
      find('[name=goTo] button').click();
      await until(() => shows(7));
      enter(find('[name=question]'), '  ');
      expect(find('[name=send]').checkValidity()).to.equal(false);
      enter(find('[name=question]'), 'Casablanca');
      find('[name=send] button').click();
      await until(() => find('.reply').textContent && list.following);
      await frames();
      const last = visibleRowsOf(list).at(-1);
      expect(last.textContent).to.match(/Michael Curtiz.*IMDb/);
      expect(last.getBoundingClientRect().bottom).to.be.below(list.getBoundingClientRect().bottom);
    });
  }

  for (const folder of ['/demo/', '/site/']) {
    it(`grows the feed of ${folder} as the page scrolls`, async () => {
      const { window, document, list } = await openDemo('feed', folder);
      expect(list.src.startsWith('/api/')).to.equal(folder === '/demo/');
      const { total } = list;
      await frames();
      window.scrollTo(0, document.documentElement.scrollHeight);
      await until(() => list.total > total + 10);
    });
  }

  it('goes to one row of a billion', async () => {
    const { list, find } = await openDemo('billion');
    find('.toolbar button').click();
    await until(() =>
      visibleRowsOf(list).some((row) => /987,654,321\s+= 3 × 3 × 17 × 17 × 379,721/.test(row.textContent)),
    );
    enter(find('[name=row]'), '1000000000');
    find('.toolbar button').click();
    const lastNumber = () => visibleRowsOf(list).at(-1)?.querySelector('.number');
    await until(() => lastNumber()?.textContent === '1,000,000,000');
    expect(lastNumber().scrollWidth, 'the width of the last number').to.be.at.most(lastNumber().clientWidth);
  });

  it('asks again for the file of the static chat once it has failed', async () => {
    const { read } = await import('/site/chat-offline.js');
    const { fetch } = window;
    let requestCount = 0;
    spy(window, 'fetch', (url) => (requestCount++ ? fetch(`/site/${url}`) : Promise.reject(new Error('offline'))));
    expect(await read({ limit: 5 }).catch(({ message }) => message)).to.equal('offline');
    expect((await read({ limit: 5 })).items).to.have.length(5);
  });

  it('submits the form only with a country', async () => {
    const { find } = await openDemo('form');
    expect(find('form').checkValidity()).to.equal(false);
    for (const row of [rowsOf(find('#country'))[0], ...rowsOf(find('#directors')).slice(0, 2)]) row.click();
    find('.primary').click();
    expect(find('output').value).to.equal('Sent: country=AF&director=Abel+Ferrara&director=Adam+McKay');
  });

  it('puts the closest city first, tells namesakes apart, and sends the pick', async () => {
    const { list, find } = await openDemo('city-picker');
    const search = async (text) => {
      find('#city').focus();
      enter(find('#city'), text);
      await list.updateComplete;
      await frames();
      return rowsOf(list).map((row) => row.textContent.trim().replace(/\s+/g, ' '));
    };
    const springfields = await search('springfield');
    expect(new Set(springfields).size).to.equal(springfields.length);
    expect((await search('lodz'))[0]).to.match(/^Łódź .*Poland$/);
    const [{ id }] = list.items;
    rowsOf(list)[0].click();
    find('.primary').click();
    expect([find('#city').value, find('output').value]).to.eql(['Łódź', `Sent: city=${id}`]);
  });

  it('takes the figures that the server wrote as items, page after page, in cards of one height', async () => {
    const { document, list, find } = await openDemo('cms');
    await until(() => (list.scrollToEnd(), list.total === 400));
    expect(find('[rel=next]').hidden).to.equal(true);
    expect(new Set(rowsOf(list).map((row) => row.offsetHeight)).size).to.equal(1);
    expect([...document.querySelectorAll('.picture')].filter((figure) => figure.offsetHeight).length).to.be.below(60);
  });

  it('gives the builder a progress bar and keys', async () => {
    const { window, find } = await openDemo('feature');
    const viewport = find('.vlist-viewport');
    viewport.dispatchEvent(new window.KeyboardEvent('keydown', { key: 'j', bubbles: true, cancelable: true }));
    await until(() => viewport.scrollTop > 300);
    find('.toolbar button').click();
    await until(() => find('output').value === '50% read');
    expect(find('.progress').offsetWidth).to.be.closeTo(viewport.offsetWidth / 2, 8);
  });
});
