import { expect } from '@open-wc/testing';
import 'v-list/element';
import { record } from '../helpers/lists.js';
import { spy, until } from '../helpers/page.js';
import { idsOf, loaded, messagesOf, numbers, open, readAll, warningsOf } from './reading.js';

const WORDPRESS = 'wordpress?page={page}&per_page={limit}&search={filter}&orderby={sort}&order={direction}';
const DJANGO = 'django?page={page}&search={filter}&ordering={sort}';
const SPRING = 'spring?page={page0}&size={limit}&sort={sort},{direction}';
const JSON_API = 'json-api?page[size]={limit}&sort={sort}&filter[name]={filter}';
const ODATA = 'odata?$skip={offset}&$top={limit}&$count=true&$orderby={sort} {direction}&$search={filter}';

describe('a well-known server', () => {
  for (const [src, attributes, hasTotal] of [
    [WORDPRESS, '', true],
    ['wordpress?per_page=100', 'follow-links'],
    [DJANGO, '', true],
    ['django', 'follow-links'],
    ['django-cursor?cursor={cursor}'],
    [SPRING, '', true],
    ['spring-rest?page={page0}&size={limit}', '', true],
    ['spring-rest?size={limit}', 'follow-links'],
    ['laravel?page={page}', '', true],
    ['rails?page={page}'],
    ['laravel', 'items-path="data" follow-links'],
    [JSON_API, 'follow-links'],
    ['json-api?page%5Bnumber%5D=%7Bpage%7D'],
    [ODATA, '', true],
    ['odata', 'follow-links'],
    ['github?per_page={limit}', 'follow-links'],
    ['github?page={page}'],
    ['stripe?limit={limit}&starting_after={after}'],
    ['google?pageSize={limit}&pageToken={cursor}'],
  ]) {
    it(`is read to its end, each page once, as ${src} ${attributes ?? ''}`, async () => {
      const fetches = spy(window, 'fetch');
      const element = await open(`/servers/${src}`, attributes);
      await loaded(element);
      expect(element.total === 130).to.equal(!!hasTotal);
      expect([await readAll(element), messagesOf(element)]).to.eql([numbers(130), []]);
      const requests = fetches.map(([url, { headers }]) => `${url} ${headers.accept}`);
      expect(requests).to.eql([...new Set(requests)]);
    });
  }

  for (const [src, count] of [
    ['django', 1],
    ['github', 1],
    ['stripe', 1],
    ['google', 1],
    ['odata', 1],
    ['json-api', 1],
    ['spring', 1],
    ['odata?$skip=120', 0],
    ['google?filter=Pine', 0],
  ])
    it(`is told of with ${count} warnings where ${src} is taken for a whole file`, async () => {
      const element = await open(undefined);
      const [warnings, ends] = [warningsOf(element), record(element, 'load:end')];
      element.src = `/servers/${src}`;
      await until(() => ends.length);
      expect(warnings.map(({ setting }) => setting)).to.eql(Array(count).fill('follow-links'));
    });

  for (const [src, attributes] of [
    [WORDPRESS],
    [DJANGO],
    [JSON_API, 'follow-links'],
    [ODATA],
    ['laravel?search={filter}&sort={sort}', 'follow-links'],
  ]) {
    it(`sorts and filters as ${src}`, async () => {
      const element = await open(
        `/servers/${src}`,
        `sort-by="id desc" filter="Oak" page-size="25" ${attributes ?? ''}`,
      );
      const oaks = numbers(65).map((half) => half * 2);
      expect(await readAll(element)).to.eql(oaks.toReversed());
      Object.assign(element, { sortBy: null, filter: null });
      await until(() => element.getItemAt(0)?.id == 1);
      expect([await readAll(element), messagesOf(element)]).to.eql([numbers(130), []]);
    });
  }

  it('sorts a table by a slot whose braces are percent-encoded', async () => {
    const src = `/servers/${SPRING.replaceAll('{', '%7B').replaceAll('}', '%7d')}`;
    const element = await open(src, `layout="table" sortable columns='["name"]'`);
    await loaded(element);
    element.shadowRoot.querySelector('[aria-sort]').click();
    await loaded(element);
    expect(idsOf(element).slice(0, 3)).to.eql([1, 3, 5]);
  });

  for (const [src, attributes, column] of [
    [JSON_API, 'follow-links', '<template data-column="attributes.name"></template>'],
    ['json-api?sort={sort}', 'follow-links', '<template data-column="attributes.name"></template>'],
    [WORDPRESS, '', '<template data-column="name" data-sort-key="title"></template>'],
  ]) {
    it(`sorts ${src} by a click on the header of ${column}`, async () => {
      const element = await open(undefined, `layout="table" sortable ${attributes}`, { innerHTML: column });
      element.src = `/servers/${src}`;
      await loaded(element);
      element.shadowRoot.querySelector('[aria-sort]').click();
      await loaded(element);
      expect([idsOf(element).slice(0, 3), messagesOf(element)]).to.eql([[1, 3, 5], []]);
      expect(element.getSort().key).to.equal(element.querySelector('template').dataset.column);
    });
  }

  it('is asked by an adapter for the sortKey that a column has now, from the first read on', async () => {
    const keys = [];
    const read = async ({ sorts }) => (keys.push(sorts.map(({ key }) => key).join()), { items: [{ id: 1 }], total: 1 });
    const columnsWith = (sortKey) => [{ key: 'name', sortKey }, { key: 'id' }];
    const properties = { adapter: { read }, columns: columnsWith('title') };
    const element = await open(undefined, 'layout="table" sort-by="name, id"', properties);
    await loaded(element);
    element.columns = columnsWith('slug');
    await until(() => keys.length > 1);
    expect(keys).to.eql(['title,id', 'slug,id']);
  });

  it('is empty where it leaves out all that an answer would hold', async () => {
    const element = await open('/servers/google?pageToken={cursor}&filter={filter}', 'filter="Pine"');
    await until(() => element.matches(':state(empty)'));
    expect(messagesOf(element)).to.eql([]);
  });

  for (const src of [DJANGO, 'django-cursor?cursor={cursor}', ODATA]) {
    it(`has its whole answer in the body of load:end, as ${src}`, async () => {
      const fetches = spy(window, 'fetch');
      const element = await open(undefined);
      const ends = record(element, 'load:end');
      element.src = `/servers/${src}`;
      await loaded(element);
      expect(ends[0].body).to.eql(await (await fetch(fetches[0][0], { headers: fetches[0][1].headers })).json());
    });
  }

  for (const hidden of [[60], [3, 4, 129], numbers(25, 26), numbers(25), numbers(5, 126)]) {
    it(`has every post that WordPress shows when it hides ${hidden.length} from ${hidden[0]} on`, async () => {
      const element = await open(`/servers/${WORDPRESS}&hide=${hidden}`, 'page-size="25"');
      await loaded(element);
      element.scrollToIndex(129);
      await loaded(element);
      const shown = numbers(130).filter((id) => !hidden.includes(id));
      expect([await readAll(element), element.total, messagesOf(element)]).to.eql([shown, shown.length, []]);
    });
  }

  for (const [src, cure, count] of [
    ['spring?page={page}&size={limit}', '{page0}', 0],
    ['spring-rest?page={page}&size={limit}', '{page0}', 0],
    ['stripe?limit={limit}&cursor={cursor}', '{after}', 50],
    ['github?per_page={limit}', 'follow-links', 50],
    ['github?p={page}', 'same items', 30],
    ['odata?skip={offset}&$count=true', 'same items', 40],
    ['google?pageSize={limit}', '{cursor}', 7],
    ['google?token={cursor}', 'same items', 7],
  ]) {
    it(`names the cause, and repeats no item, when asked for ${src}`, async () => {
      const element = await open(`/servers/${src}`);
      expect(await readAll(element)).to.eql(numbers(count));
      expect(messagesOf(element)[0]).to.include(cure).and.include(src);
    });
  }
});
