import { expect } from '@open-wc/testing';
import { PAGES } from '../../tools/demo/pages.mjs';
import { frames, until } from '../helpers/page.js';
import { openDemo, rowsOf } from './open-demo.js';

const axeSource = await (await fetch('/node_modules/axe-core/axe.min.js')).text();

async function violationsOf(window, options) {
  if (!window.axe) window.eval(axeSource);
  // Each kind of token is checked once, since the contrast of hundreds of them takes seconds.
  const tokens = [...window.document.querySelectorAll('pre span')];
  const exclude = tokens.filter((token) => token !== tokens.find(({ className }) => className === token.className));
  const { violations } = await window.axe.run({ exclude }, { resultTypes: ['violations'], preload: false, ...options });
  return [...violations].map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 120)} ${nodes[0].failureSummary}`);
}

describe('every page of the demo', () => {
  for (const { name, scripts = [], hidesSource } of PAGES) {
    it(`${name} has rows, its source, and no problem in light or dark, wide or narrow`, async () => {
      const { frame, window, document, list } = await openDemo(name);
      const root = document.documentElement;
      expect(rowsOf(list).length).to.be.within(2, 400);
      expect(rowsOf(list)[0].textContent.trim()).to.match(/^[^{]+$/);

      const listings = [...document.querySelectorAll('.source code')].map((code) => code.textContent);
      expect(listings).to.have.length(hidesSource ? 0 : scripts.length + 1);
      if (!hidesSource) expect(listings[0]).to.include('<script type="module"');
      for (const script of scripts) expect(listings.join(), 'a listing that loads it').to.include(script);

      root.style.colorScheme = 'light';
      expect((await violationsOf(window)).join('\n'), 'wide and light').to.equal('');

      frame.style.width = '360px';
      root.style.colorScheme = 'dark';
      await frames();
      expect(root.scrollWidth, 'the width of the page').to.be.at.most(root.clientWidth);
      expect((await violationsOf(window, { runOnly: ['color-contrast'] })).join('\n'), 'narrow and dark').to.equal('');
    });
  }
});

describe('the menu of the demo', () => {
  it('starts with its current entry in view, and can be scrolled away from it', async () => {
    const { name } = PAGES.findLast(
      ({ section }) => section === [...new Set(PAGES.map((page) => page.section))].at(-1),
    );
    const { window, find } = await openDemo(name);
    const header = find('.site-header');
    await until(() => !header.getAnimations().length);
    expect(find('[aria-current=page]').getBoundingClientRect().bottom).to.be.within(0, window.innerHeight);
    expect([header.scrollTop > 0, window.scrollY]).to.eql([true, 0]);
    header.scrollTop = 0;
    await frames();
    expect(header.scrollTop).to.equal(0);
  });
});
