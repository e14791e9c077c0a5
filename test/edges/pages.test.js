import { expect } from '@open-wc/testing';
import { makeItems } from '../helpers/lists.js';
import { frames, openFrame, openPage, serve, until } from '../helpers/page.js';

const SCRIPT = '<script type="module" src="/dist/v-list.js"></script>';
const HTML = { name: 'page.html', 'content-type': 'text/html' };

describe('a page with lists that are still empty', () => {
  const LIST = '<v-list scroller="page"></v-list>';

  async function open(markup, hash = '') {
    const frame = await openFrame((await serve(`<!doctype html>${SCRIPT}${markup}`, HTML)) + hash);
    const { contentDocument: page, contentWindow: view } = frame;
    await frames();
    const fill = async () => {
      for (const list of page.querySelectorAll('v-list')) {
        list.items = makeItems(600);
        await frames(3);
      }
    };
    return { view, fill, top: () => page.querySelector('h2').getBoundingClientRect().top };
  }

  it('stays at the heading between them that its URL names', async () => {
    const { fill, top } = await open(`<h1>Two</h1>${LIST}<h2 id="second" style="margin:0">B</h2>${LIST}`, '#second');
    await fill();
    expect(top()).to.be.closeTo(0, 1);
  });

  for (const hash of ['', '#second']) {
    it(`stays where the reader has scrolled to, beyond the list${hash && ' and the heading'}`, async () => {
      const { view, fill, top } = await open(`${LIST}<h2 id="second">B</h2><p style="height:2000px"></p>`, hash);
      view.scrollTo(0, 500);
      await frames();
      const before = top();
      await fill();
      expect(top()).to.be.closeTo(before, 1);
    });
  }
});

describe('next-from under Trusted Types', () => {
  async function open(policies) {
    const list = (text, rest) => `<v-list id="posts" next-from="a"><p>${text}</p></v-list>${rest}`;
    const next = await serve(list('Two', ''), HTML);
    const { contentDocument: page } = await openPage(SCRIPT + list('One', `<a href="${next}">Next</a>`), {
      'content-security-policy': `require-trusted-types-for 'script'; trusted-types ${policies}`,
    });
    return page.querySelector('v-list');
  }

  it('works with the policy v-list', async () => {
    const list = await open('lit-html v-list');
    await until(() => list.total === 2);
  });
});
