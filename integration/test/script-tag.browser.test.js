import assert from 'node:assert/strict';
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe } from 'node:test';
import { pathToFileURL } from 'node:url';
import { compile } from 'tailwindcss';
import { itInBrowser, serve } from '../support/browser.js';
import { dropRefusals, FEATURE_LISTS, FEATURE_STYLES, prepareFeatures, useFeatures } from '../support/features.js';
import { inTemporaryFolder } from '../support/files.js';
import { INSTALLED, MODULES } from '../support/paths.js';
import { assertFilled, assertJumps, assertNear, nextFrames, rowsOf, waitForRow } from '../support/rows.js';

const MODULE_URL = '/node_modules/v-list/dist/v-list.js';
const AUTO_URL = '/node_modules/v-list/dist/auto/v-list.js';
const SCRIPTS = {
  auto: `<script type="module" src="${AUTO_URL}"></script>`,
  module: `<script type="module" src="${MODULE_URL}"></script>`,
  classic: '<script src="/node_modules/v-list/dist/v-list.iife.js"></script>',
};

const films = (row = '<div>{{title}}</div>', attributes = '') =>
  `<v-list src="/films.json" style="height: 300px" ${attributes}><template>${row}</template></v-list>`;
const documentOf = (head, body) => `<!doctype html><html lang="en"><head>${head}</head><body>${body}`;
const open = (page, head, body) => page.goto(serve('/page.html', documentOf(head, body)));
const styleOf = (page, selector, name) =>
  page.$eval(selector, (element, property) => getComputedStyle(element)[property], name);

async function assertShowsFilms(page, list = 'v-list') {
  await waitForRow(page, list, 0, 'Film 0');
  await assertFilled(page, list);
  await assertJumps(page, list, 300, 'Film 300');
}

for (const [build, script] of Object.entries(SCRIPTS)) {
  describe(`the ${build} build`, () => {
    itInBrowser('works in the head', async (page) => {
      await open(page, script, films());
      await assertShowsFilms(page);
    });

    itInBrowser('works after the markup, and takes properties that were set before it loaded', async (page) => {
      const early = `<v-list id="early" style="height: 100px"></v-list><script>early.items = ['Set early'];</script>`;
      await open(page, '', films() + early + script);
      await assertShowsFilms(page, 'v-list[src]');
      await waitForRow(page, '#early', 0, 'Set early');
    });

    itInBrowser('can be loaded twice, and beside the other builds', async (page) => {
      await open(page, script + script.replace('.js', '.js?again'), films() + Object.values(SCRIPTS).join(''));
      await assertShowsFilms(page);
    });

    itInBrowser('draws markup that innerHTML adds later', async (page) => {
      await open(page, script, '');
      await page.evaluate((markup) => (document.body.innerHTML = markup), films());
      await assertShowsFilms(page);
    });

    itInBrowser('makes a gallery of 2,000 children virtual as it streams in', async (page) => {
      const figures = Array.from(
        { length: 2000 },
        (_, index) => `<figure style="margin: 0; height: 50px"><b>Photo ${index}</b> <i>by someone</i></figure>\n`,
      ).join('');
      const head = script.replace('type="module"', 'type="module" async');
      const { resolve, promise } = deferred();
      const loading = page.goto(serve('/gallery.html', resolve), { timeout: 60_000 });
      const response = await promise;
      response.write(documentOf(head, '<v-list style="height: 300px">'));
      await page.waitForSelector('v-list:defined');

      // A length that shares no factor with a figure's, so that the pieces end inside tags and inside text.
      const pieceLength = 9973;
      for (let end = pieceLength; end < figures.length; end += pieceLength) {
        response.write(figures.slice(end - pieceLength, end));
        const whole = figures.slice(0, end).split('</figure>').length - 1;
        await page.waitForFunction((count) => document.querySelector('v-list').total >= count, {}, whole);
        const laidOut = await page.$$eval('figure', (all) => all.filter((figure) => figure.offsetHeight).length);
        assert.ok(laidOut < 30, `${laidOut} figures are laid out`);
        if (end === pieceLength) await assertJumps(page, 'v-list', 50, 'Photo 50');
      }
      response.end(`${figures.slice(figures.length - (figures.length % pieceLength))}</v-list><footer>End</footer>`);
      await loading;

      assertNear((await rowsOf(page, 'v-list')).find(({ index }) => index === 50).top, 0, "the reader's row");
      assert.deepEqual(
        await page.$eval('v-list', (list) => list.items.map((figure) => figure.textContent)),
        Array.from({ length: 2000 }, (_, index) => `Photo ${index} by someone`),
      );
      await assertJumps(page, 'v-list', 1990, 'Photo 1990');
    });

    itInBrowser('breaks no rule of a strict Content-Security-Policy with Trusted Types', async (page, complaints) => {
      serve('/strict.css', 'v-list { height: 120px }');
      serve(
        '/watch.js',
        "violations = []; addEventListener('securitypolicyviolation', (event) => violations.push(event.violatedDirective));",
      );
      const body = `
        <v-list id="template" src="/films.json" selection="multiple" striped><template><div>{{title}}</div></template></v-list>
        <v-list id="masonry" src="/films.json" layout="masonry"><template><a href="/films/{{id}}">{{title}}</a></template></v-list>
        <v-list id="table" src="/films.json" layout="table" sortable></v-list>
        <v-list id="groups" src="/films.json" layout="grid" group-by="title"></v-list>
        <v-list id="inline"><script type="application/json">["Film 0"]</script></v-list>
        <v-list id="children"><p>Film 0</p></v-list>
        <v-list id="lit" src="/films.json"></v-list>`;
      const head = `<script src="/watch.js"></script><link rel="stylesheet" href="/strict.css">${script}`;
      await page.goto(
        serve('/strict.html', (response) => {
          response.setHeader('Content-Security-Policy', "default-src 'self'; require-trusted-types-for 'script'");
          response.end(documentOf(head, body));
        }),
      );
      await page.evaluate(
        async (url) => {
          const { html } = window.VList ?? (await import(url));
          document.querySelector('#lit').template = ({ title }) => html`<b>Lit: ${title}</b>`;
        },
        build === 'auto' ? AUTO_URL : MODULE_URL,
      );

      for (const [, id] of body.matchAll(/ id="(\w+)"/g)) await waitForRow(page, `#${id}`, 0, 'Film 0');
      await waitForRow(page, '#lit', 0, 'Lit: Film 0');
      await page.click('#template .vlist-item');
      assert.notEqual(await styleOf(page, '.vlist-item--selected', 'backgroundColor'), 'rgba(0, 0, 0, 0)');
      await page.click('#table >>> .vlist-table-header-label');
      await assertShowsFilms(page, '#template');
      assert.deepEqual([await page.evaluate('violations'), complaints], [[], []]);

      // The policy is in force, and the page hears of what breaks it.
      await assert.rejects(
        page.evaluate(() => (document.body.innerHTML = '<p></p>')),
        /TrustedHTML/,
      );
      await page.waitForFunction(() => window.violations.length);
      await nextFrames(page);
      complaints.length = 0;
    });
  });
}

describe('every feature', () => {
  itInBrowser('works by the auto script under a strict policy with Trusted Types', async (page, complaints) => {
    await prepareFeatures(page);
    await page.evaluateOnNewDocument(
      "violations = []; addEventListener('securitypolicyviolation', (event) => violations.push(event.violatedDirective));",
    );
    serve('/features.css', FEATURE_STYLES);
    await page.goto(
      serve('/features.html', (response) => {
        response.setHeader('Content-Security-Policy', "default-src 'self'; require-trusted-types-for 'script'");
        response.end(documentOf(`<link rel="stylesheet" href="/features.css">${SCRIPTS.auto}`, FEATURE_LISTS));
      }),
    );
    await useFeatures(page);
    assert.deepEqual(await page.evaluate('violations'), []);
    dropRefusals(complaints);
  });
});

function deferred() {
  const parts = {};
  parts.promise = new Promise((resolve) => (parts.resolve = resolve));
  return parts;
}

describe('a page with a script tag', () => {
  itInBrowser('works from file://, with the builder as the global VList', (page) =>
    inTemporaryFolder(async (folder) => {
      const items = JSON.stringify(Array.from({ length: 500 }, (_, id) => ({ id, title: `Film ${id}` })));
      const body = `
        <v-list style="height: 300px">
          <template><div>{{title}}</div></template><script type="application/json">${items}</script>
        </v-list>
        <div id="built" style="height: 200px"></div>
        <script>VList.vlist({ container: '#built', items: ${items}, item: { height: 20, template: (film) => film.title } }).build();</script>`;
      copyFileSync(join(INSTALLED, 'dist/v-list.iife.js'), join(folder, 'v-list.iife.js'));
      writeFileSync(join(folder, 'page.html'), documentOf('<script src="v-list.iife.js"></script>', body));
      await page.goto(pathToFileURL(join(folder, 'page.html')).href);
      await assertShowsFilms(page);
      await assertFilled(page, '#built');
    }),
  );

  itInBrowser('binds [[ ]] where a CMS has eaten {{ }}', async (page) => {
    const written = films('<div title="No. [[id]]">[[title]]{{title}}</div>');
    await open(page, SCRIPTS.module, written.replace(/\{\{.*?\}\}/g, ''));
    await assertShowsFilms(page);
    assert.equal(await page.$eval('[title="No. 300"]', (element) => element.textContent), 'Film 300');
  });

  itInBrowser("works in another component's shadow root, whose styles and listeners reach the rows", async (page) => {
    const inside = `<style>.film { height: 33px }</style>${films('<div class="film">{{title}}</div>', 'selection="single"')}`;
    await open(page, SCRIPTS.module, '<film-browser></film-browser>');
    await page.evaluate((markup) => {
      customElements.define(
        'film-browser',
        class extends HTMLElement {
          constructor() {
            super().attachShadow({ mode: 'open' }).innerHTML = markup;
          }
        },
      );
      document.addEventListener('item:click', ({ detail }) => (document.title = detail.item.title));
    }, inside);
    const list = 'film-browser >>> v-list';
    await assertShowsFilms(page, list);
    const [{ top, bottom }] = await rowsOf(page, list);
    assertNear(bottom - top, 33, 'the height of a row');

    await page.click(`${list} [data-index="302"]`);
    assert.equal(await page.title(), 'Film 302');
    assert.notEqual(await styleOf(page, `${list} .vlist-item--selected`, 'backgroundColor'), 'rgba(0, 0, 0, 0)');
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press(' ');
    assert.equal(await page.$eval(list, ({ value }) => value), 303);
  });
});

async function tailwind(classes) {
  const compiler = await compile(readFileSync(join(MODULES, 'tailwindcss/index.css'), 'utf8'));
  return compiler.build(classes);
}

const FRAMEWORKS = {
  Bootstrap: {
    sheet: () => readFileSync(join(MODULES, 'bootstrap/dist/css/bootstrap.css'), 'utf8'),
    rowClasses: 'p-3 fw-bold',
    hostClasses: 'd-block w-50',
  },
  Tailwind: { sheet: tailwind, rowClasses: 'p-4 font-bold', hostClasses: 'block w-1/2' },
};

for (const [name, { sheet, rowClasses, hostClasses }] of Object.entries(FRAMEWORKS)) {
  describe(`under ${name}`, () => {
    async function openStyled(page, body) {
      serve('/framework.css', await sheet(`${rowClasses} ${hostClasses}`.split(' ')));
      await open(page, `<link rel="stylesheet" href="/framework.css">${SCRIPTS.module}`, body);
      await waitForRow(page, 'v-list', 0, 'Film 0');
      assert.equal(await styleOf(page, 'body', 'marginLeft'), '0px', 'the reset does not apply');
    }

    itInBrowser('its classes style the list and the rows', async (page) => {
      await openStyled(
        page,
        films(`<p class="${rowClasses}">{{title}}</p>`, `class="${hostClasses}" selection="single"`),
      );
      await assertShowsFilms(page);
      assert.equal(await styleOf(page, 'v-list p', 'paddingTop'), '16px');
      assert.equal(await styleOf(page, 'v-list p', 'fontWeight'), '700');
      assertNear((await rowsOf(page, 'v-list'))[0].width, page.viewport().width / 2, 'the width of a row');
      await page.click('[data-index="301"]');
      assert.notEqual(await styleOf(page, '.vlist-item--selected', 'backgroundColor'), 'rgba(0, 0, 0, 0)');
    });

    itInBrowser("a table's cells keep their padding and lines, under their headers", async (page) => {
      await openStyled(page, '<v-list layout="table" src="/films.json" style="height: 300px"></v-list>');
      const leftsOf = (selector) =>
        page.$$eval(selector, (all) => all.map((cell) => cell.getBoundingClientRect().left));
      const headers = await leftsOf('v-list >>> .vlist-table-header-cell');
      assert.equal(headers.length, 2);
      assert.deepEqual(await leftsOf('[data-index="0"] .vlist-table-cell'), headers);
      assert.equal(await styleOf(page, '.vlist-table-cell', 'paddingLeft'), '12px');
      assert.equal(await styleOf(page, '.vlist-table-row', 'borderBottomWidth'), '1px');
    });
  });
}
