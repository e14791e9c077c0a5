// The list among the tools that rewrite server-rendered pages, each as it comes from npm.
import assert from 'node:assert/strict';
import { describe } from 'node:test';
import { buildSync } from 'esbuild';
import { itInBrowser, serve } from '../support/browser.js';
import { INTEGRATION } from '../support/paths.js';
import { assertFilled, assertNear, nextFrames, rowsOf, waitForRow } from '../support/rows.js';
import { visitAway } from '../support/visits.js';

const SCRIPTS = { auto: 'dist/auto/v-list.js', eager: 'dist/v-list.js' };
const TOOLS = {
  turbo: '@hotwired/turbo/dist/turbo.es2017-umd.js',
  htmx: 'htmx.org/dist/htmx.js',
  idiomorph: 'idiomorph/dist/idiomorph.js',
  morphdom: 'morphdom/dist/morphdom-umd.js',
};
const TITLES = Array.from({ length: 500 }, (_, id) => `Film ${id}`);
const children = (tag, attributesOf) => (titles) =>
  titles
    .map((title, id) => `<${tag} ${attributesOf(id)} style="margin:0;height:${30 + (id % 3) * 9}px">${title}</${tag}>`)
    .join('\n');
const KINDS = {
  children: { content: children('figure', (id) => `class="film" id="n${id}"`) },
  'children with no ids': { content: children('figure', () => 'class="film"') },
  'children that are divs, as rows are': { content: children('div', () => 'class="film"') },
  'a template and a src': {
    attributes: 'src="/films.json"',
    content: () => '<template><div>{{title}}</div></template>',
  },
  'a table': {
    attributes: 'src="/films.json" layout="table"',
    content: () => '<template data-column="title"></template>',
  },
};

const listOf = ({ attributes = '', content }, titles = TITLES) =>
  `<v-list id="films" selection="multiple" restore-key="films" style="height:300px" ${attributes}>${content(titles)}<div slot="empty">None</div></v-list>`;
const changedAt = (index) => TITLES.with(index, `Film ${index}, changed`);
const topOf = async (page, index) => (await rowsOf(page, 'v-list')).find((row) => row.index === index).top;

for (const [build, script] of Object.entries(SCRIPTS)) {
  for (const [title, kind] of Object.entries(KINDS)) {
    const hasChildren = !kind.attributes;
    const pageOf = (tool, body) =>
      `<!doctype html><html lang="en"><head><title>Films</title><meta name="turbo-refresh-method" content="morph">
      <script type="module" src="/node_modules/v-list/${script}"></script>${tool ? `<script src="/node_modules/${TOOLS[tool]}"></script>` : ''}
      </head><body hx-boost="true"><a id="away" href="/away.html">Away</a><main>${body}</main></body></html>`;

    /** Leaves the reader 11 px into film 300, with film 302 selected. Returns the check that all is as it was. */
    async function settleIn(page) {
      await waitForRow(page, 'v-list', 0, 'Film 0');
      await page.$eval('v-list', (list) => list.scrollToIndex(300));
      await page.click('[data-index="302"]');
      await page.$eval('v-list >>> [part=viewport]', (viewport) => viewport.scrollBy(0, 11));
      await nextFrames(page);
      const top = await topOf(page, 302);
      return async (titles = TITLES) => {
        await waitForRow(page, 'v-list', 303, titles[303]);
        assertNear(await topOf(page, 302), top, "the reader's place");
        await assertFilled(page, 'v-list');
        for (const { index, text } of await rowsOf(page, 'v-list')) assert.equal(text, titles[index]);
        const [total, selected, markup, slots] = await page.$eval('v-list', (list) => [
          list.total,
          [...list.querySelectorAll('[aria-selected=true]')].map((row) => row.textContent),
          [...list.querySelectorAll('.film')].map((child) => child.textContent),
          list.querySelectorAll('[slot=empty]').length,
        ]);
        assert.deepEqual([total, selected, markup, slots], [titles.length, ['Film 302'], hasChildren ? titles : [], 1]);
      };
    }

    async function open(page, tool) {
      serve('/away.html', pageOf(tool, '<p id="elsewhere">Elsewhere</p>'));
      await page.goto(serve('/films.html', pageOf(tool, listOf(kind))));
      return settleIn(page);
    }

    describe(`${title}, by the ${build} script`, () => {
      const later = hasChildren ? changedAt(303) : TITLES;

      for (const tool of ['turbo', 'htmx']) {
        itInBrowser(`is whole and in place after a visit and Back under ${tool}`, async (page) => {
          const assertKept = await open(page, tool);
          await page.evaluate('window.isSamePage = true');
          for (let turn = 0; turn < 2; turn++) {
            await visitAway(page, '#elsewhere');
            await page.evaluate('history.back()');
            await assertKept();
          }
          assert.equal(await page.evaluate('window.isSamePage'), true);
        });
      }

      itInBrowser("goes through Turbo's morphing refresh and stream actions", async (page) => {
        const assertKept = await open(page, 'turbo');
        const stream = (action, content = '') =>
          page.evaluate(
            (markup) => window.Turbo.renderStreamMessage(markup),
            `<turbo-stream action="${action}><template>${content}</template></turbo-stream>`,
          );
        serve('/films.html', pageOf('turbo', `${listOf(kind, later)}<p id="refreshed">Refreshed</p>`));
        await stream('refresh"');
        await page.waitForSelector('#refreshed');
        await assertKept(later);
        if (title !== 'children') return;
        const film = (id, text) => `<figure class="film" id="n${id}" style="margin:0;height:30px">${text}</figure>`;
        await stream('append" target="films"', film(500, 'Film 500'));
        await stream('remove" target="n304"');
        await stream('replace" target="n303"', film(303, 'Replaced'));
        await stream('after" target="n303"', film(900, 'After'));
        await page.waitForSelector('#n900');
        await assertKept([...TITLES.with(303, 'Replaced').with(304, 'After'), 'Film 500']);
      });

      itInBrowser('takes an htmx swap of its content', async (page) => {
        const assertKept = await open(page, 'htmx');
        serve('/content.html', `${kind.content(later)}<div slot="empty">None</div>`);
        await page.evaluate(() => window.htmx.ajax('GET', '/content.html', { target: '#films', swap: 'innerHTML' }));
        await assertKept(later);
      });

      for (const tool of ['idiomorph', 'morphdom']) {
        itInBrowser(`is whole in the frame after ${tool} has morphed it`, async (page) => {
          const assertKept = await open(page, tool);
          const copy = await page.$eval('v-list', (list) => list.outerHTML);
          for (const [markup, titles] of [
            [listOf(kind), TITLES],
            [copy, TITLES],
            [listOf(kind, later), later],
          ]) {
            const shown = await page.evaluate(async (target) => {
              (window.morphdom ?? window.Idiomorph.morph)(document.querySelector('v-list'), target);
              await new Promise(requestAnimationFrame);
              return document.querySelector('[data-index="301"]')?.textContent;
            }, markup);
            assert.equal(shown, 'Film 301');
            await assertKept(titles);
          }
        });
      }

      itInBrowser('survives a Lit parent that clears its last part', async (page) => {
        const contents = `
          import { html, nothing, render } from 'lit';
          window.draw = (isOn) => render(html\`${listOf(kind).replace(/<div slot="empty".*/, '${isOn ? html`<div slot="empty">None</div>` : nothing}</v-list>')}\`, document.querySelector('main'));
          draw(true);`;
        serve(
          '/parent.js',
          buildSync({ stdin: { contents, resolveDir: INTEGRATION }, bundle: true, write: false }).outputFiles[0].text,
        );
        await page.goto(serve('/films.html', pageOf('', '') + '<script src="/parent.js"></script>'));
        const assertKept = await settleIn(page);
        await page.evaluate('draw(false)');
        await page.evaluate('draw(true)');
        await assertKept();
      });
    });
  }
}
