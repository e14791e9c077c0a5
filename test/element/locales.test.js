import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { vlist, withSort } from 'v-list';
import { container } from '../helpers/lists.js';
import { columnsWrittenIn } from '../helpers/locales.js';
import { afterTest, spy } from '../helpers/page.js';

// The tests in Node cover more languages, but each browser has an Intl of its own.
describe("what this browser's Intl writes sorts by its value", () => {
  for (const lang of ['en', 'de', 'de-CH', 'fr', 'pt-BR', 'pl', 'da', 'ru', 'ar-EG', 'fa', 'hi', 'th', 'ja', 'ko']) {
    it(lang, () => {
      spy(console, 'warn', () => undefined);
      const parent = Object.assign(container(), { lang });
      const list = vlist({ container: parent, item: { height: 30, template: () => '' }, items: [] })
        .use(withSort('value'))
        .build();
      afterTest(() => list.destroy());
      for (const columns of columnsWrittenIn(lang)) {
        for (const { given, ascending } of fc.sample(columns, { numRuns: 2, seed: 20_261 })) {
          list.setItems(given.map((value) => ({ id: value, value })));
          expect(list.items.map(({ value }) => value)).to.eql(ascending);
        }
      }
    });
  }
});
