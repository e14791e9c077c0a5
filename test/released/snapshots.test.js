import { expect } from '@open-wc/testing';
import { afterTest, until } from '../helpers/page.js';
import { pictureOf, SCENES, settled, STORAGE_KEY, STORING } from './scenes.js';

const RELEASES = ['27a6ce7', 'd36031e'];

async function expectShown(list, { total }, shown) {
  await until(() => list.total >= total);
  await settled(list);
  expect(pictureOf(list)).to.eql(shown);
  expect(list.errors).to.eql([]);
}

for (const release of RELEASES) {
  const { snapshots, stored } = await (await fetch(`/test/fixtures/released/${release}.json`)).json();

  describe(`a snapshot saved by ${release}`, () => {
    for (const [name, { snapshot, shown }] of Object.entries(snapshots)) {
      it(`restores ${name}`, async () => {
        const list = SCENES[name].reopen?.() ?? SCENES[name].open();
        list.restoreScroll(snapshot);
        await expectShown(list, snapshot, shown);
      });
    }

    for (const [name, { text, shown }] of Object.entries(stored)) {
      it(`is read from the storage by ${name}`, async () => {
        afterTest(() => sessionStorage.clear());
        sessionStorage.setItem(STORAGE_KEY, text);
        await expectShown(await STORING[name](), JSON.parse(text), shown);
      });
    }
  });
}
