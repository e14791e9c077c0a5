// Writes the snapshots that this build saves, and what it shows for them, to a fixture named by its commit.
import { expect } from '@open-wc/testing';
import { executeServerCommand, writeFile } from '@web/test-runner-commands';
import { afterTest, until } from '../helpers/page.js';
import { pictureOf, SCENES, settled, STORAGE_KEY, STORING, useStoring } from './scenes.js';

it('saves the snapshots of this release', async () => {
  const snapshots = {};
  for (const [name, scene] of Object.entries(SCENES)) {
    const list = scene.open();
    await settled(list);
    await scene.use(list);
    const snapshot = JSON.parse(JSON.stringify(list.getScrollSnapshot()));
    const later = scene.reopen?.() ?? scene.open();
    later.restoreScroll(snapshot);
    await until(() => later.total >= snapshot.total);
    await settled(later);
    if (!scene.reopen) expect(pictureOf(later), name).to.eql(pictureOf(list));
    snapshots[name] = { snapshot, shown: pictureOf(later) };
  }

  const stored = {};
  afterTest(() => sessionStorage.clear());
  for (const [name, open] of Object.entries(STORING)) {
    sessionStorage.clear();
    const list = await open();
    await useStoring(list);
    dispatchEvent(new Event('pagehide'));
    stored[name] = { text: sessionStorage.getItem(STORAGE_KEY), shown: pictureOf(list) };
    if (list.destroy) list.destroy();
    else list.remove();
  }

  const commit = await executeServerCommand('commit');
  const path = `../fixtures/released/${commit}.json`;
  expect((await fetch(new URL(path, import.meta.url))).ok, `${commit} has a fixture already`).to.equal(false);
  // An object that holds no other takes one line.
  const text = JSON.stringify({ snapshots, stored }, null, 2).replace(/[[{]\n[^[\]{}]*[\]}]/g, (flat) =>
    flat.replace(/\n */g, ' '),
  );
  await writeFile({ path, content: `${text}\n` });
});
