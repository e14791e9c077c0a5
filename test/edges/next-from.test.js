import { expect } from '@open-wc/testing';
import 'v-list/element';
import { mount, record } from '../helpers/lists.js';
import { finish } from '../helpers/motion.js';
import { add, afterTest, everyFrame, frames, spy, until } from '../helpers/page.js';
import { whilePrinting } from '../helpers/print.js';
import { allIn, expectAligned, expectSound, hold, viewportOf } from '../helpers/view.js';
import { isSeen, isWaiting, partOf } from './helpers.js';

const numbers = (from, to) => Array.from({ length: to - from }, (_, index) => from + index);
const posts = (from, to, attributesOf = (id) => `id="p${id}"`) =>
  numbers(from, to)
    .map((id) => `<div ${attributesOf(id)} style="height:40px">${id}</div>`)
    .join('');
const pageOf = (children, next, attributes = '') =>
  `<main><v-list id="posts" next-from="#older" style="height:200px" ${attributes}>${children}</v-list>
  ${next ? `<a id="older" href="${next}">Older</a>` : ''}</main>`;
const textsOf = (element) => element.items.map((child) => child.textContent);
const link = () => document.getElementById('older');

/** Answers each path with its markup, or with what its function gives. Returns the paths that were asked for. */
function site(pages) {
  const asked = [];
  spy(window, 'fetch', async (url) => {
    const { pathname } = new URL(url);
    const page = pages[pathname];
    asked.push(pathname);
    const answer = typeof page === 'function' ? await page() : page;
    return answer instanceof Response ? answer : new Response(answer);
  });
  return asked;
}

const ARCHIVE = { '/blog/2/': pageOf(posts(20, 40), '../3/'), '/blog/3/': pageOf(posts(40, 60)) };
const open = (attributes) => mount(pageOf(posts(0, 20), '/blog/2/', attributes));
const readOn = (element, isDone) => until(() => isDone() || void element.scrollToEnd());

describe('next-from', () => {
  it('appends each page as the end comes near, keeps the place, and moves the link on', async () => {
    let answer;
    const asked = site({ ...ARCHIVE, '/blog/2/': () => new Promise((resolve) => (answer = resolve)) });
    const element = await open();
    const ends = record(element, 'load-end');
    await frames();
    expect(asked).to.eql([]);
    viewportOf(element).scrollTop = 590;
    await until(() => answer);
    expect(isWaiting(element)).to.equal(true);
    await everyFrame(hold(element), () => answer(ARCHIVE['/blog/2/']));
    expect([element.total, isWaiting(element), link().pathname]).to.eql([40, false, '/blog/3/']);
    await readOn(element, () => link().hidden);
    expect(textsOf(element)).to.eql(numbers(0, 60).map(String));
    expect([asked, ends.map(({ offset }) => offset), element.errors]).to.eql([Object.keys(ARCHIVE), [20, 40], []]);
  });

  for (const attributes of ['', 'filter="5"']) {
    it(`has a select-all take in the later pages, but for a child that was taken out: ${attributes}`, async () => {
      let answer;
      site({ ...ARCHIVE, '/blog/2/': () => new Promise((resolve) => (answer = resolve)) });
      const element = await open(`selection="multiple" ${attributes}`);
      element.selectAll();
      element.deselect('p45');
      await readOn(element, () => answer);
      answer(ARCHIVE['/blog/2/']);
      await readOn(element, () => link().hidden);
      expect(element.getSelectionSummary()).to.deep.include({ all: true, except: ['p45'] });
      expect(element.getSelectionCount()).to.equal(element.total - 1);
    });
  }

  it('resolves URLs against their own page, and runs no script of it', async () => {
    const child = `<div style="background:url('b.png')"><a href="../post?x=1">Post</a><a href="#top">Top</a>
      <img alt="" src="data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg'/>" onload="window.hasRun = true" data-srcset="a,1.png, c.png 2x,d.png 3x">
      <script>window.hasRun = true</script><a href=" JavaScript:void 0">Run</a></div>`;
    site({ '/blog/2/': pageOf(child) });
    const element = await open();
    await readOn(element, () => element.total === 21);
    const last = element.items.at(-1);
    const image = last.querySelector('img');
    await image.decode();
    await frames();
    const base = `${location.origin}/blog/`;
    const hrefs = [...last.querySelectorAll('a')].map((each) => each.getAttribute('href'));
    expect(hrefs).to.eql([`${base}post?x=1`, '#top', null]);
    expect(image.dataset.srcset).to.equal(`${base}2/a,1.png, ${base}2/c.png 2x,${base}2/d.png 3x`);
    expect(last.style.backgroundImage).to.equal(`url("${base}2/b.png")`);
    expect([window.hasRun, last.querySelector('script')]).to.eql([undefined, null]);
  });

  it('shows once a child that two pages share, and keeps one that only looks like another', async () => {
    const pinned = (href) => `<div><a href="${href}">Pinned</a></div>`;
    const plain = (from, to) => posts(from, to, () => '');
    site({
      '/blog/2/': pageOf(plain(18, 22) + pinned('../pinned') + plain(5, 6) + posts(100, 101), '../3/'),
      '/blog/3/': pageOf(`${posts(101, 102)}<div id="p100">Changed</div>`),
    });
    const element = await mount(pageOf(pinned('/blog/pinned') + plain(0, 20), '/blog/2/'));
    await readOn(element, () => link().hidden);
    expect(textsOf(element)).to.eql(['Pinned', ...numbers(0, 22), 5, 100, 101].map(String));
  });

  const elsewhere = `http://127.0.0.1:${location.port}/blog/3/`;
  for (const [cause, pages, total, href] of [
    ['another origin', { '/blog/2/': pageOf(posts(20, 40), elsewhere) }, 40, elsewhere],
    ['a loop', { ...ARCHIVE, '/blog/3/': pageOf(posts(40, 60), '../2/') }, 60, '/blog/2/'],
    ['no list with the id "posts"', { '/blog/2/': '<h1>Sign in</h1>' }, 20, '/blog/2/'],
    ['nothing new', new Proxy({}, { get: (_, path) => pageOf('', `${path}x/`) }), 20, '/blog/2/x/x/x/x/x/'],
  ]) {
    it(`reports ${cause}, and leaves the link to the reader`, async () => {
      const asked = site(pages);
      const element = await open();
      await readOn(element, () => element.errors.length);
      element.scrollToEnd();
      await frames();
      expect(element.errors.map(({ context }) => context)).to.eql(['next-from']);
      expect(element.errors[0].error.message).to.include(cause);
      expect([element.total, isWaiting(element), isSeen(link())]).to.eql([total, false, true]);
      expect([link().href, asked]).to.eql([new URL(href, location.href).href, [...new Set(asked)]]);
    });
  }

  it('offers a page that failed again', async () => {
    const refusals = [new Response('', { status: 403 })];
    site({ '/blog/2/': () => refusals.pop() ?? pageOf(posts(20, 40)) });
    const element = await open();
    await readOn(element, () => partOf(element, 'retry'));
    expect(element.errors[0].error.message).to.include('/blog/2/').and.include('403');
    partOf(element, 'retry').click();
    await until(() => element.total === 40);
  });

  for (const attributes of ['', 'tree-parent="parent"']) {
    it(`reads that page again on retry(), with ${attributes || 'no attribute'}`, async () => {
      const refusals = [new Response('', { status: 403 })];
      site({ '/blog/2/': () => refusals.pop() ?? pageOf(posts(20, 40)) });
      const children = posts(0, 20, (id) => `id="p${id}" data-parent=""`);
      const element = await mount(pageOf(children, '/blog/2/', attributes));
      await readOn(element, () => partOf(element, 'retry'));
      element.retry();
      await until(() => element.total === 40);
    });
  }

  it('reports a bad selector, a list with no id, and other data', async () => {
    const one = await mount('<v-list next-from="[["><p>One</p></v-list>');
    const two = await mount('<p><v-list next-from="#to"><b>One</b></v-list><a id="to" href="/2">Next</a></p>');
    const three = await mount('<v-list next-from="a"></v-list>', { items: [1] });
    await until(() => [one, two, three].every(({ errors }) => errors.length));
    const [selector, id, data] = [one, two, three].map(({ errors }) => errors[0].error.message);
    expect(selector).to.include('must be a selector');
    expect(id).to.include('needs an id');
    expect(data).to.include('list of children');
  });

  for (const index of [18, 47]) {
    it(`brings the pages back for restore-key, in one step, at item ${index}`, async () => {
      afterTest(() => sessionStorage.clear());
      site(ARCHIVE);
      const before = await open('restore-key="archive"');
      await readOn(before, () => before.total === 60);
      before.scrollToIndex(index);
      before.parentNode.remove();
      await frames(1);
      const element = await open('restore-key="archive"');
      await everyFrame(
        () => expect(element.total).to.be.oneOf([20, 60]),
        () => until(() => element.total === 60),
      );
      expectAligned(element, index);
    });
  }

  it('begins at the top after a link to another page with the same restore-key, and is back in place after Back', async () => {
    afterTest(() => sessionStorage.clear());
    site(ARCHIVE);
    const first = await open('restore-key="archive"');
    first.scrollToIndex(8);
    history.pushState(null, '', '#second');
    first.parentNode.remove();
    await frames(1);
    const second = await mount(pageOf(posts(20, 40), '/blog/3/', 'restore-key="archive"'));
    await frames(1);
    const position = second.getScrollPosition();
    history.back();
    await until(() => !location.hash);
    second.parentNode.remove();
    await frames(1);
    expect(position).to.equal(0);
    expectAligned(await open('restore-key="archive"'), 8);
  });

  it('keeps its place in the page when a router then scrolls to the old pixel, and follows any other scroll', async () => {
    afterTest(() => sessionStorage.clear());
    const heightOf = (id) => (id < 100 ? 30 : 90);
    const children = numbers(0, 300).map((id) => `<div id="p${id}" style="height:${heightOf(id)}px">${id}</div>`);
    const markup = `<v-list scroller="page" restore-key="archive">${children.join('')}</v-list>`;
    const before = await mount(markup);
    for (const index of [50, 110, 120]) before.scrollToIndex(index);
    await frames();
    const old = scrollY;
    before.remove();
    await frames(1);
    const element = await mount(markup);
    await frames();
    expect(Math.abs(scrollY - old)).to.be.above(10);
    const bottom = () => element.items[120].getBoundingClientRect().bottom;
    for (const who of ['the browser', 'the router']) {
      scrollTo(0, old);
      await frames();
      expect(bottom(), `after ${who}`).to.be.closeTo(90, 1);
    }
    scrollBy(0, 20);
    await frames();
    expect(bottom()).to.be.closeTo(70, 1);
  });

  it('has the status of a list with no rows between its start and its end, where the page scrolls it', async () => {
    const element = await mount(`<v-list scroller="page" filter="none">
      <p slot="start">Start</p><p slot="empty">Empty</p><p slot="end">End</p>${posts(0, 2)}</v-list>`);
    await frames();
    const [start, empty, end] = ['start', 'empty', 'end'].map((name) =>
      element.querySelector(`[slot=${name}]`).getBoundingClientRect(),
    );
    expect(empty.top).to.be.at.least(start.bottom);
    expect(end.top).to.be.at.least(empty.bottom);
    expect(end.bottom).to.be.at.most(element.getBoundingClientRect().bottom);
  });

  it('goes on from the right page in a copy of the page, and after the list alone has been swapped', async () => {
    const asked = site(ARCHIVE);
    const original = await open();
    await readOn(original, () => original.total === 40);
    original.scrollToIndex(0);
    const markup = original.parentNode.outerHTML;
    original.parentNode.remove();
    const element = await mount(markup);
    await readOn(element, () => link().hidden);
    expect([textsOf(element), asked]).to.eql([numbers(0, 60).map(String), Object.keys(ARCHIVE)]);

    element.innerHTML = posts(0, 20);
    await until(() => !link().hidden || element.total === 60);
    await readOn(element, () => link().hidden);
    expect(textsOf(element)).to.eql(numbers(0, 60).map(String));
  });

  it('drops the answer for a link that the page has changed', async () => {
    let answer;
    site({ '/blog/2/': () => new Promise((resolve) => (answer = resolve)), '/other/': pageOf(posts(90, 91)) });
    const element = await open();
    await readOn(element, () => answer);
    link().href = '/other/';
    answer(ARCHIVE['/blog/2/']);
    await readOn(element, () => link().hidden);
    expect(textsOf(element).slice(19)).to.eql(['19', '90']);
  });

  it('fetches nothing for a reader who is past a list that the page scrolls', async () => {
    const asked = site(ARCHIVE);
    const element = await mount(pageOf(posts(0, 60), '/blog/2/', 'scroller="page"').replace('height:200px', ''));
    add('<footer style="height:2000px"></footer>');
    scrollTo(0, 2600);
    await frames(3);
    expect([asked, element.total]).to.eql([[], 60]);
  });
});

describe('next-from with another feature', () => {
  const post = (id) =>
    `<div id="p${id}" data-month="M${id >> 4}" data-rank="${100 - id}" data-parent="${id % 7 ? `p${id - (id % 7)}` : ''}"
      style="width:60px;height:40px">Post ${id}</div>`;
  const pageAt = (page, attributes) =>
    pageOf(
      numbers(page * 20, page * 20 + 20)
        .map(post)
        .join(''),
      page < 2 && `/blog/${page + 1}/`,
      attributes,
    );
  const ALL = numbers(0, 60);
  const idsOf = (nodes) => nodes.map(({ textContent }) => Number(textContent.match(/Post (\d+)/)[1]));

  for (const [attributes, expected = ALL, more] of [
    ['layout="grid" columns="3" animated'],
    ['layout="masonry" columns="3" group-by="month"'],
    ['layout="table" checkboxes', ALL, { columns: [{ key: 'post', cell: (child) => child.textContent }] }],
    ['scroller="page" reverse'],
    ['orientation="horizontal" dir="rtl" snap="start" wheel="any"'],
    ['follow reorderable scrollbar="custom"'],
    ['filter="post 5"', ALL.filter((id) => `${id}`.includes('5'))],
    ['sort-by="rank"', ALL.toReversed()],
    ['tree-parent="parent" expand-depth="1" sticky-ancestors'],
    ['max-items="30"', ALL.slice(30)],
    ['striped', ALL, { detail: () => 'More', openDetails: ['p3', 'p45'] }],
  ]) {
    it(`has every child once, for the view, a find, a copy and a print: ${attributes}`, async () => {
      const asked = site({ '/blog/1/': pageAt(1), '/blog/2/': pageAt(2) });
      const markup = pageAt(0, `${attributes} selection="multiple" printable`);
      const element = await mount(markup.replace(attributes.includes('page') ? 'height:200px' : '', ''), more);
      element.select('p15');
      await readOn(element, () => link().hidden);
      await finish(element);
      expect([idsOf(element.items), asked]).to.eql([expected, ['/blog/1/', '/blog/2/']]);
      expectSound(element, { text: false, slack: 200 });
      expect(element.getSelected()).to.eql(expected.includes(15) ? ['p15'] : []);
      expect(element.find('post')).to.equal(expected.length);
      expect(
        element
          .toCsv()
          .match(/(?<=Post )\d+/g)
          .map(Number),
      ).to.eql(expected);
      expect(whilePrinting(() => idsOf(allIn(element, '.vlist-item[data-vlist-print~=row]')))).to.eql(expected);
      expect(element.errors).to.eql([]);
    });
  }
});

describe('a snapshot of more children than there are', () => {
  it('leaves the view where it is when more are appended', async () => {
    const element = await mount(`<v-list style="height:200px">${posts(0, 60)}</v-list>`);
    element.restoreScroll({ index: 97, offsetInItem: 0, id: 'p97', total: 180 });
    await everyFrame(hold(element), () => element.insertAdjacentHTML('beforeend', posts(60, 120)));
    expect(element.total).to.equal(120);
  });
});
