import { expect } from '@open-wc/testing';
import { importTypeScript } from '../helpers/typescript.js';
import { build, makeItems } from '../helpers/lists.js';
import { openPage, until } from '../helpers/page.js';
import { expectAligned, expectSound, placeOf } from '../helpers/view.js';
import { hasOwnTest, pagesOf, samplesOf } from './samples.js';

const read = async (path) => (await fetch(`/${path}`)).text();
const pages = pagesOf(await read('README.md')).filter((page) => !hasOwnTest(page));
const samples = new Map(await Promise.all(pages.map(async (page) => [page, samplesOf(await read(page))])));

const PRELUDE = `<base href="/demo/">
  <script>window.faults = []; console.error = console.warn = onerror = (fault) => faults.push(String(fault))</script>`;

describe('the samples in the docs', () => {
  for (const [page, inPage] of samples) {
    inPage.forEach(({ language, code }, place) => {
      if (language === 'html') {
        it(`${page}, sample ${place + 1}, draws rows with no error`, async () => {
          const script = code.includes('v-list.js') ? '' : '<script type="module" src="v-list.js"></script>';
          const frame = await openPage(PRELUDE + script + code);
          const lists = [...frame.contentDocument.querySelectorAll('v-list')];
          // A picker has rows only once its field has opened it.
          for (const picker of lists.filter(({ popover }) => popover)) {
            await until(() => picker.total);
            frame.contentDocument.getElementById(picker.filterFrom).click();
          }
          await until(() => lists.every((list) => list.querySelector('.vlist-item[data-id]')?.textContent.trim()));
          expect([lists.length > 0, ...frame.contentWindow.faults]).to.eql([true]);
        });
      } else if (language === 'css') {
        it(`${page}, sample ${place + 1}, has only rules that parse`, () => {
          const sheet = new CSSStyleSheet();
          sheet.replaceSync(code);
          expect([...sheet.cssRules].filter((rule) => rule.style.length).length).to.equal(code.split('{').length - 1);
        });
      }
    });
  }

  it('of a feature and of a layout work', async () => {
    const modules = samples.get('docs/features.md').map(({ code }) => importTypeScript(code));
    const [{ withProgress }, { withZigzag }] = await Promise.all(modules);
    const list = build({ items: makeItems(1000) }, withProgress(), withZigzag);
    list.scrollToIndex(500);
    expectAligned(list, 500);
    expectSound(list);
    expect(placeOf(list, 501).start).to.equal(20);
    expect(list.getProgress()).to.be.closeTo(0.5, 0.02);
  });
});
