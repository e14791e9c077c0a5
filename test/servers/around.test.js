import { expect } from '@open-wc/testing';
import 'v-list/element';
import { chatServer, idsFrom, idsOf } from '../helpers/chat.js';
import { mount, record } from '../helpers/lists.js';
import { spy, until } from '../helpers/page.js';
import { expectAligned, viewportOf } from '../helpers/view.js';

/** Has `fetch` answer from a chat of 300 messages. `write` gets a page and a maker of links, and gives the answer. */
async function open(query, attributes, write, options) {
  const server = chatServer(300, options);
  const urls = [];
  spy(window, 'fetch', async (given) => {
    const url = new URL(given, location.href);
    const { around, cursor, offset = 0, page: number } = Object.fromEntries(url.searchParams);
    urls.push(url.search);
    const backward = cursor?.startsWith('from');
    const page = server.answer({ limit: 50, offset: number ? (number - 1) * 50 : +offset, around, cursor, backward });
    const link = (token) => (token ? `/chat?cursor=${encodeURIComponent(token)}` : null);
    const body = around && !page.items.length ? new Response('{}', { status: 404 }) : write(page, link);
    return Object.defineProperty(body instanceof Response ? body : Response.json(body), 'url', { value: url.href });
  });
  const markup = `<v-list reverse item-height="40" src="/chat?${query}" ${attributes} style="height:400px"></v-list>`;
  const list = await mount(markup);
  const warnings = record(list, 'list-warning');
  await until(() => list.items.length);
  urls.length = 0;
  return { list, urls, warnings };
}

async function readTo(list, id, scrollTop) {
  await until(() => {
    viewportOf(list).scrollTop = scrollTop;
    return list.getIndexById(id) >= 0 || list.errors.length;
  });
}

const TOKENS = 'cursor={cursor}&around={around}';
const tokens = ({ items, cursor, previousCursor }) => ({ items, next_cursor: cursor, prev_cursor: previousCursor });

describe('a src with {around}', () => {
  for (const [name, ...chat] of [
    ['tokens', TOKENS, '', tokens],
    [
      'links',
      'around={around}',
      'follow-links',
      ({ items, cursor, previousCursor }, link) => ({
        next: link(cursor),
        previous: link(previousCursor),
        results: items,
      }),
    ],
    [
      'a Link header',
      'around={around}',
      'follow-links',
      ({ items, cursor, previousCursor }, link) => {
        const links = Object.entries({ next: link(cursor), prev: link(previousCursor) }).filter(([, url]) => url);
        return Response.json(items, { headers: { link: links.map(([rel, url]) => `<${url}>; rel="${rel}"`).join() } });
      },
    ],
    [
      'paths',
      TOKENS,
      'next-path="ways.older" previous-path="ways.newer"',
      ({ items, cursor = null, previousCursor = null }) => ({ items, ways: { older: cursor, newer: previousCursor } }),
    ],
  ]) {
    it(`leads to both ends by ${name}`, async () => {
      const { list, urls, warnings } = await open(...chat);
      expect([await list.scrollToId(900), await list.scrollToId(140)]).to.eql([false, true]);
      expect(urls).to.eql(['?around=900', '?around=140']);
      await readTo(list, 0, 0);
      await readTo(list, 299, 1e6);
      expect([idsOf(list), list.errors, warnings]).to.eql([idsFrom(0, 299), [], []]);
      expect(urls.slice(2).join()).to.not.include('around');
    });
  }

  for (const slots of ['offset={offset}', 'page={page}']) {
    it(`has a page with a total placed by its offset, beside ${slots}`, async () => {
      const { list, urls } = await open(`${slots}&around={around}`, '', (page) => page, { hasTotal: true });
      expect([await list.scrollToId(140), urls.length]).to.eql([true, 1]);
      expectAligned(list, 140);
      list.scrollToIndex(110);
      await until(() => list.getItemAt(110));
      expect([list.total, list.items.filter(({ id }) => list.getItemAt(id)?.id !== id)]).to.eql([300, []]);
    });
  }

  it('restores a place with one request, also one that was scrolled to', async () => {
    const { list, urls } = await open(TOKENS, '', tokens);
    await readTo(list, 100, 0);
    const snapshot = list.getScrollSnapshot();
    urls.length = 0;
    await list.reload({ snapshot });
    expect([urls, list.getScrollSnapshot().id]).to.eql([[`?around=${snapshot.id}`], snapshot.id]);
  });

  it('tells of a missing slot, and of a way back that it cannot find', async () => {
    const plain = await open('cursor={cursor}', '', tokens);
    expect(await plain.list.scrollToId(140)).to.equal(false);
    expect(plain.warnings[0].message).to.include('needs {around}');

    const silent = await open(TOKENS, '', ({ items, cursor }) => ({ items, cursor }));
    await silent.list.scrollToId(140);
    expect(silent.warnings[0].setting).to.equal('previous-path');

    const blocked = await open(TOKENS, '', ({ items, cursor }) => ({ items, cursor, hasPrevious: true }));
    expect(await blocked.list.scrollToId(140)).to.equal(false);
    expect(blocked.list.errors[0].error.message).to.include('previous-path');
  });
});
