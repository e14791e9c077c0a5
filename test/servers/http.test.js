import { expect } from '@open-wc/testing';
import 'v-list/element';
import { expectAccessible } from '../helpers/axe.js';
import { click } from '../helpers/input.js';
import { afterTest, frames, serve, spy, until } from '../helpers/page.js';
import { allIn, rowAt } from '../helpers/view.js';
import { idsOf, isQuiet, loaded, messagesOf, numbers, open, readAll, records, refusal, serveBy } from './reading.js';

const pageAt = (offset) => ({ items: records(50, +offset + 1), total: 9000 });
const elsewhere = async () => (await fetch('/servers/elsewhere')).json();
const WITH_KEY = { fetchOptions: { headers: { 'x-key': 'test' } } };

/** Holds back each timer of 200 ms or more that the list sets. Calling the result lets their time pass. */
function holdTime() {
  const { setTimeout: set, clearTimeout: clear } = window;
  const { now } = Date;
  const held = new Map();
  let passed = 0;
  spy(Date, 'now', () => now() + passed);
  spy(window, 'setTimeout', (task, delay) => {
    if (!(delay >= 200 && delay !== 30_000)) return set(task, delay);
    const timer = set(() => undefined);
    held.set(timer, task);
    return timer;
  });
  spy(window, 'clearTimeout', (timer) => (held.delete(timer), clear(timer)));
  return () => {
    passed += 60_000;
    for (const [timer, task] of [...held]) if (held.delete(timer)) task();
    return frames();
  };
}

describe('a request', () => {
  for (const src of ['/api', '/api?offset={offset}']) {
    it(`for ${src} asks for JSON or CSV, with the fetchOptions of the moment`, async () => {
      const fetches = serveBy(() => pageAt(0));
      const element = await open(src, '', { fetchOptions: { credentials: 'omit', headers: [['x-key', 'one']] } });
      await loaded(element);
      element.fetchOptions = (url) => ({ headers: { Accept: 'text/plain', 'x-key': url } });
      await element.reload();
      const [first, second] = fetches.map(([, { headers, credentials }]) => ({
        ...Object.fromEntries(new Headers(headers)),
        credentials,
      }));
      expect(first.accept).to.match(/^application\/json,text\/csv/);
      expect(first).to.include({ credentials: 'omit', 'x-key': 'one' });
      expect(second).to.include({ accept: 'text/plain', 'x-key': fetches[1][0] });
    });

    it(`for ${src} reports what a function of fetchOptions throws`, async () => {
      const fetchOptions = () => {
        throw new Error('no token');
      };
      const element = await open(src, '', { fetchOptions });
      await until(() => element.errors.length);
      expect(messagesOf(element)[0]).to.include('no token');
    });
  }

  for (const query of ['', '?offset={offset}']) {
    it(`for a cached file${query} is made again on reload`, async () => {
      const headers = { 'cache-control': 'max-age=600', 'last-modified': 'Mon, 01 Jan 2024 00:00:00 GMT' };
      const url = await serve('{"items":[{"id":1}],"total":1}', headers);
      const element = await open(url + query);
      await loaded(element);
      // With a query of its own, the PUT leaves the cached answer valid.
      await fetch(`${url}?status=200`, { method: 'PUT', body: '{"items":[{"id":2}],"total":1}' });
      await element.reload();
      expect(idsOf(element)).to.eql([2]);
    });

    it(`for a relative api${query} goes to the same place after pushState`, async () => {
      const { href } = location;
      afterTest(() => history.replaceState(null, '', href));
      const fetches = serveBy(() => pageAt(0));
      const element = await open(`api${query}`);
      await loaded(element);
      history.pushState(null, '', '/other/page');
      await element.reload();
      await Object.assign(element, { src: `more${query}` }).updateComplete;
      await loaded(element);
      expect(fetches.map(([url]) => new URL(url).pathname)).to.eql(['/api', '/api', '/other/more']);
    });
  }
});

describe('fetchOptions', () => {
  it('go to no other origin by a link or a redirect, but to one that the src names', async () => {
    const { origin, keysSeen } = await elsewhere();
    const linking = await serve(JSON.stringify({ items: records(3), next: `${origin}/2` }));
    for (const [src, attributes] of [[linking, 'follow-links'], [`${linking}?at={cursor}`]]) {
      const element = await open(src, attributes, WITH_KEY);
      expect(await readAll(element)).to.eql(numbers(3));
      expect(messagesOf(element)[0]).to.include('another origin');
    }
    const redirected = await open(`/servers/redirect?to=${origin}`, '', WITH_KEY);
    await until(() => redirected.errors.length);
    expect((await elsewhere()).keysSeen).to.equal(keysSeen);

    await loaded(await open(origin, '', WITH_KEY));
    expect((await elsewhere()).keysSeen).to.equal(keysSeen + 1);
  });

  it('follow a redirect within the origin, from whose end a relative link counts', async () => {
    const second = await serve(JSON.stringify({ items: records(3, 4) }));
    const first = await serve(JSON.stringify({ items: records(3), next: second.replace('/files/', '') }));
    expect(await readAll(await open(`/servers/redirect?to=${first}`, 'follow-links', WITH_KEY))).to.eql(numbers(6));
  });
});

describe('a refusal', () => {
  it('with Retry-After holds back every page for that long', async () => {
    const passTime = holdTime();
    const fetches = serveBy(({ offset }) =>
      fetches.length === 2 ? refusal(429, { 'retry-after': 60 }) : pageAt(offset),
    );
    const element = await open('/api?offset={offset}');
    await loaded(element);
    element.scrollToIndex(1010);
    await until(() => element.errors.length);
    for (const index of [2010, 3010]) {
      element.scrollToIndex(index);
      await frames();
    }
    expect(fetches.length).to.equal(2);
    await passTime();
    await loaded(element);
    expect([fetches.length, element.getItemAt(3010).id]).to.eql([3, 3011]);
  });

  for (const [status, tries] of [
    [401, 1],
    [404, 1],
    [408, 4],
    [503, 4],
  ]) {
    it(`with ${status} has the page asked for ${tries} times, and then its rows offer another try`, async () => {
      const passTime = holdTime();
      let isDown = true;
      const fetches = serveBy(({ offset }) => (isDown && offset === '50' ? refusal(status) : pageAt(offset)));
      const element = await open('/api?offset={offset}', '', { words: { retry: '<b>Again</b>' } });
      await loaded(element);
      element.scrollToIndex(45);
      await until(() => element.errors.length);
      expect(allIn(element, 'button').length > 0).to.equal(tries === 1);
      for (let pause = 0; pause < 4; pause++) await passTime().then(() => until(() => isQuiet(element)));
      const row = rowAt(element, 50);
      expect([fetches.length - 1, row.textContent, row.ariaLabel]).to.eql([tries, '<b>Again</b>', null]);
      expect(rowAt(element, 49).querySelector('button')).to.equal(null);
      isDown = false;
      row.querySelector('button').click();
      expect(allIn(element, 'button').length).to.equal(0);
      await loaded(element);
      expect(rowAt(element, 50).textContent).to.equal('Tree 51');
    });
  }

  for (const reverse of ['', 'reverse']) {
    it(`of the next page of a growing ${reverse} list shows a button at that edge`, async () => {
      let isDown = true;
      serveBy(({ at = 0 }) => (at && isDown ? refusal(403) : { items: pageAt(+at).items, next: at ? null : '50' }));
      const element = await open('/api?at={cursor}', `aria-label="Trees" ${reverse}`);
      const button = () => element.shadowRoot.querySelector('.vlist-failure button');
      await loaded(element);
      element.scrollToIndex(reverse ? 0 : 49);
      await until(button);
      const edge = reverse ? 'top' : 'bottom';
      expect(button().parentNode.getBoundingClientRect()[edge]).to.be.closeTo(element.getBoundingClientRect()[edge], 4);
      await expectAccessible(element);
      isDown = false;
      await click(button());
      await until(() => element.total === 100);
      expect(button()).to.equal(null);
    });
  }

  for (const attributes of ['', 'layout="table"', 'layout="grid" columns="2"']) {
    it(`shows a button that can be hit, and that passes axe, with ${attributes}`, async () => {
      serveBy(({ offset }) => (offset === '50' ? refusal(403) : pageAt(offset)));
      const element = await open('/api?offset={offset}', `aria-label="Trees" ${attributes}`);
      await loaded(element);
      element.scrollToIndex(45);
      await until(() => rowAt(element, 50).querySelector('button'));
      const button = rowAt(element, 50).querySelector('button');
      const { x, y, width, height } = button.getBoundingClientRect();
      expect(document.elementFromPoint(x + width / 2, y + height / 2)).to.equal(button);
      await expectAccessible(element);
    });
  }
});
