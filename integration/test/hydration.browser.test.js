import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe } from 'node:test';
import { itInTab, serve } from '../support/browser.js';
import { assertHearsClick, COMPONENT_APPS, waitForContact } from '../support/contacts.js';
import { OUTPUT } from '../support/paths.js';
import { waitForRow } from '../support/rows.js';

for (const app of COMPONENT_APPS) {
  const waitForFilms = (page) => app === 'solid' || waitForRow(page, '#films', 1, 'Film 1');

  async function openRendered(page, context, variant = '') {
    const logs = ['error', 'warn'].map((name) => context.mock.method(console, name));
    const { markup, head = '' } = await import(`../dist/${app}-server/server.js`);
    assert.deepEqual(
      logs.flatMap(({ mock }) => mock.calls.map((call) => call.arguments)),
      [],
    );
    assert.match(markup, /<v-list[^>]* id="contacts"/);
    assert.match(markup, /<v-list[^>]* class="wide ?"/);
    const shell = readFileSync(join(OUTPUT, app, 'index.html'), 'utf8');
    const html = shell.replace('<div id="app">', (tag) => head + tag + markup);
    await page.goto(`${serve(`/dist/${app}/rendered.html`, html)}?${variant}`);
  }

  async function assertHydrated(page) {
    await page.waitForFunction('window.probe?.isHydrated');
    await waitForContact(page, 0);
    await waitForFilms(page);
    await assertHearsClick(page, 3);
  }

  describe(`${app} on a server`, () => {
    itInTab('renders the tag, which hydrates with no mismatch', async (page, _, context) => {
      await openRendered(page, context);
      await assertHydrated(page);
    });

    itInTab('hydrates with no mismatch long after the element has drawn', async (page, _, context) => {
      await openRendered(page, context, 'late');
      await page.waitForFunction(() => document.querySelector('#contacts').hasUpdated);
      if (app !== 'vue') await waitForFilms(page);
      const served = await page.$$('v-list');
      await page.evaluate(() => dispatchEvent(new Event('hydrate')));
      await assertHydrated(page);
      for (const list of served) assert.ok(await list.evaluate((each) => each.isConnected), 'a list was replaced');
    });
  });
}
