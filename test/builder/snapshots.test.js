import { expect } from '@open-wc/testing';
import { withSnapshots } from 'v-list';
import { build, create, LAYOUTS, makeItems, record, SIZINGS } from '../helpers/lists.js';
import { afterTest, everyFrame, frames, spy, until } from '../helpers/page.js';
import { expectAligned, expectSound, placeOf, viewportOf, visibleRows } from '../helpers/view.js';

const throughJson = (value) => JSON.parse(JSON.stringify(value));
const tall = (count) => makeItems(count).map((item) => ({ ...item, size: item.size + 30 }));
const picture = (list) => visibleRows(list).map(({ id, cross, start }) => [id, cross, Math.round(start)]);

describe('a snapshot', () => {
  for (const layout of [...LAYOUTS, 'table']) {
    for (const sizing of SIZINGS) {
      it(`taken 37 px into a row of a ${sizing} ${layout} restores the same picture, from the first frame`, async () => {
        const [first, second] = [0, 1].map(() => create(layout, sizing, { items: tall(20_000) }));
        first.scrollToIndex(12_000);
        viewportOf(first).scrollTop += 37;
        await frames();
        const snapshot = throughJson(first.getScrollSnapshot());
        if (layout !== 'masonry')
          expect(snapshot).to.include({ index: 12_000, offsetInItem: 37, id: 12_000, total: 20_000 });
        await everyFrame(
          () => expect(picture(second)).to.eql(picture(first)),
          () => second.restoreScroll(snapshot),
        );
      });
    }
  }

  it('waits for the data, and finds its item by id', () => {
    const list = create('list', 'measured', { items: [] });
    const snapshot = { index: 500, offsetInItem: 7, id: 500 };
    list.restoreScroll(snapshot);
    expect(list.getScrollSnapshot()).to.eql(snapshot);
    list.setItems(makeItems(2000, -25));
    expect(placeOf(list, 525).start).to.be.closeTo(-7, 1);
  });

  it('gives way to a later jump', () => {
    const list = create('list', 'known', { items: [] });
    list.restoreScroll({ index: 500, offsetInItem: 7 });
    list.scrollToIndex(20);
    list.setItems(makeItems(2000));
    expectAligned(list, 20);
  });

  it('of a chat at its end restores to the end of a longer one', () => {
    const snapshot = throughJson(create('list', 'measured', { reverse: true }).getScrollSnapshot());
    const list = create('list', 'measured', { reverse: true, items: makeItems(2500) });
    list.scrollToIndex(3);
    list.restoreScroll(snapshot);
    expectAligned(list, 2499, 'end');
  });

  it('that is malformed is ignored with an error', () => {
    const list = create('list', 'known');
    list.scrollToIndex(30);
    const bad = [
      null,
      'text',
      {},
      { index: -1, offsetInItem: 0 },
      { index: 3, offsetInItem: NaN },
      { index: 3, offsetInItem: 0, selectedIds: 5 },
      { index: 3, offsetInItem: 0, tiles: [null] },
    ];
    bad.forEach((snapshot) => list.restoreScroll(snapshot));
    expect(list.errors.map(({ context }) => context)).to.eql(bad.map(() => 'snapshot'));
    expectAligned(list, 30);
  });

  it('of format 1 restores whole', async () => {
    const list = create('masonry', 'measured', { selection: { mode: 'multiple' } });
    list.restoreScroll(await (await fetch('/test/fixtures/snapshot-v1.json')).json());
    expect(picture(list).slice(0, 3)).to.eql([
      ['700', 267, -17],
      ['701', 0, -9],
      ['702', 133, -3],
    ]);
    expect(list.getSelected()).to.eql([5, 'absent', 698, 699, 700, 701]);
    expectSound(list);
  });
});

describe("a feature's part of a snapshot", () => {
  const keeping = (name, save, restore) => ({
    name,
    setup: ({ extend }) => extend('snapshot', { part: { name, save, restore } }),
  });

  it('comes back to that feature, and only from a snapshot that has it', () => {
    const heard = [];
    const note = (saved) => heard.push(saved);
    const features = [keeping('marks', () => [3, 4], note), keeping('constructor', () => undefined, note)];
    const list = build({}, withSnapshots(), ...features);
    const snapshot = throughJson(list.getScrollSnapshot());
    expect(snapshot.parts).to.eql({ marks: [3, 4] });
    list.restoreScroll({ index: 5, offsetInItem: 0, version: 1 });
    list.restoreScroll({ ...snapshot, parts: { ...snapshot.parts, unknown: 1 } });
    expect([heard, list.errors]).to.eql([[[3, 4]], []]);
  });

  it('costs only itself when it throws', () => {
    const fail = () => JSON.parse('{');
    const list = build({}, withSnapshots(), keeping('bad', fail, fail));
    list.restoreScroll({ index: 70, offsetInItem: 0, parts: { bad: 1 } });
    expect(list.getScrollSnapshot().index).to.equal(70);
    expect(list.errors.map(({ context }) => context)).to.eql(['snapshot', 'snapshot']);
  });
});

describe('autoSave', () => {
  const saving = () => create('list', 'measured', { snapshots: { autoSave: 'key' }, selection: { mode: 'single' } });
  beforeEach(() => afterTest(() => sessionStorage.clear()));

  it('keeps the place when scrolling rests, and the selection', async () => {
    const first = saving();
    const idles = record(first, 'scroll:idle');
    first.select(4);
    first.scrollToIndex(800);
    await until(() => idles.length);
    const second = saving();
    expectAligned(second, 800);
    expect(second.getSelected()).to.eql([4]);
  });

  it('costs nothing if the storage holds rubbish or is blocked', async () => {
    const lists = ['{oops', '{"index":"x"}'].map((text) => (sessionStorage.setItem('key', text), saving()));
    for (const method of ['getItem', 'setItem']) spy(Storage.prototype, method, () => JSON.parse('{'));
    lists.push(saving());
    await frames();
    for (const list of lists) {
      list.select(1);
      expect([list.getScrollPosition(), list.errors]).to.eql([0, []]);
    }
  });
});
