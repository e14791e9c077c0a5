import { expect } from '@open-wc/testing';
import 'v-list/element';
import { mount, record } from '../helpers/lists.js';
import { frames, spy, until } from '../helpers/page.js';
import { allIn, expectAligned, expectSound, isLoaded, rowsOf, textsOf, viewportOf } from '../helpers/view.js';

const BY_OFFSET = 'offset={offset}&limit={limit}';
const cities = (query, attributes = '', inside = '') =>
  mount(`<v-list style="height:400px" src="/api/cities?${query}" ${attributes}>${inside}</v-list>`);
const loaded = (element) => until(() => isLoaded(element) && !viewportOf(element).ariaBusy);
const newRun = () => `run=${crypto.getRandomValues(new Uint32Array(1))}`;

async function expectRowsAt(element, index) {
  element.scrollToIndex(index);
  await loaded(element);
  expectAligned(element, index);
  expectSound(element);
  expect(element.getItemAt(index).id).to.equal(index);
}

describe('a paged src on a real server', () => {
  for (const query of [
    BY_OFFSET,
    `${BY_OFFSET}&as=header`,
    `${BY_OFFSET}&as=range`,
    `${BY_OFFSET}&max=7`,
    'page={page}&limit={limit}',
    'page={page}&limit=20',
  ]) {
    it(`is read anywhere with ?${query}`, async () => {
      const element = await cities(query);
      await loaded(element);
      expect(element.total).to.equal(171_075);
      await expectRowsAt(element, 123_456);
      expect(element.errors).to.eql([]);
    });
  }

  for (const query of ['cursor={cursor}&limit={limit}', `${BY_OFFSET}&as=none`, 'page={page}&limit=30&as=none']) {
    it(`grows to its end with ?${query}`, async () => {
      const element = await cities(`${query}&total=130`);
      await until(() => (element.scrollToIndex(1e6), rowsOf(element)[0]?.ariaSetSize === '130'));
      expect(element.items.map(({ id }) => id)).to.eql([...Array(130).keys()]);
    });
  }

  it('puts answers that come out of order in their places', async () => {
    const { fetch: send } = window;
    let ends = [];
    // The second page is held until a later one is in the list.
    spy(window, 'fetch', async (request, options) => {
      const response = await send(request, options);
      if (response.url.includes('offset=5&')) await until(() => ends.some(({ offset }) => offset > 5));
      return response;
    });
    const element = await cities(BY_OFFSET, 'page-size="5" item-height="20"');
    ends = record(element, 'load:end');
    await loaded(element);
    const offsets = ends.map(({ offset }) => offset);
    expect(offsets).to.not.eql([...offsets].sort((one, other) => one - other));
    expect(element.items.every(({ id }, index) => id === index)).to.equal(true);
  });

  it('aborts a slow request that is left behind, and shows the placeholder template meanwhile', async () => {
    const element = await cities(
      `${BY_OFFSET}&delay=150`,
      '',
      '<template data-placeholder><p>Row {{$index}}</p></template>',
    );
    await loaded(element);
    const fetches = spy(window, 'fetch');
    element.scrollToIndex(5010);
    expect(textsOf(element)).to.include('Row 5010');
    await expectRowsAt(element, 90_010);
    expect([fetches[0][1].signal.aborted, element.errors]).to.eql([true, []]);
  });

  it('keeps its place through a new page-size', async () => {
    const element = await cities('page={page}&limit={limit}');
    await expectRowsAt(element, 310);
    await Object.assign(element, { pageSize: 20 }).updateComplete;
    expectAligned(element, 310);
    await expectRowsAt(element, 5555);
  });

  it('sorts a table only if the URL takes a sort', async () => {
    const fetches = spy(window, 'fetch');
    const attributes = `layout="table" sortable columns='["name"]'`;
    const [plain, sorting] = [
      await cities(BY_OFFSET, attributes),
      await cities(`${BY_OFFSET}&by={sort}.{direction}`, attributes),
    ];
    expect(plain.shadowRoot.querySelector('[aria-sort]')).to.equal(null);
    sorting.shadowRoot.querySelector('[aria-sort]').click();
    await loaded(sorting);
    expect(fetches.at(-1)[0]).to.include('by=name.asc');
  });

  it('shows a failure, and recovers by itself', async () => {
    const element = await cities(`${BY_OFFSET}&fail=1&${newRun()}`);
    await until(() => element.matches(':state(error)'));
    expect(element.errors[0].error.message).to.include('503').and.include('/api/cities');
    await loaded(element);
    expect(element.matches(':state(error)')).to.equal(false);
  });

  it('reads Retry-After as seconds and as a date', async () => {
    for (const value of ['120', new Date(Date.now() + 120_000).toUTCString()]) {
      const element = await cities(`${BY_OFFSET}&fail=1&retryAfter=${value}&${newRun()}`);
      await until(() => element.errors.length);
      expect(element.errors[0].error.retryAfter).to.be.within(100_000, 120_000);
    }
  });

  it('follows a server whose total grows and shrinks between requests', async () => {
    let total = 1000;
    const { fetch: realFetch } = window;
    spy(window, 'fetch', (url, options) => realFetch(`${url}&total=${total}`, options));
    const element = await cities(BY_OFFSET);
    await loaded(element);
    expect(element.total).to.equal(1000);
    for (const [next, index] of [
      [5000, 310],
      [800, 610],
    ]) {
      total = next;
      await expectRowsAt(element, index);
      expect([element.total, element.errors]).to.eql([next, []]);
    }
  });

  it('ends where the rows do when the total was too high', async () => {
    const element = await cities(`${BY_OFFSET}&total=333&claim=100000`);
    await loaded(element);
    element.scrollToIndex(99_999);
    await until(() => element.total === 333 && isLoaded(element));
    expectAligned(element, 332, 'end');
  });

  it('gives a table its columns and groups their headers as pages load', async () => {
    const element = await cities(BY_OFFSET, 'layout="table" group-by="country"');
    await loaded(element);
    await frames();
    expect(Object.keys(element.getColumnWidths())).to.include.members(['name', 'country']);
    expect(textsOf(element, '.vlist-group-header')[0]).to.equal('AD');
    element.scrollToIndex(100_000);
    await loaded(element);
    expect(allIn(element, '.vlist-sticky-header')[0].textContent).to.equal(element.getItemAt(100_000).country);
  });
});
