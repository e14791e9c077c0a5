import { expect } from '@open-wc/testing';
import { withSnapshots } from 'v-list';
import { click } from '../helpers/input.js';
import { build, makeItems } from '../helpers/lists.js';
import { frames } from '../helpers/page.js';
import { expectAligned, expectSound, placeOf, rowAt, viewportOf } from '../helpers/view.js';

const extending = (point, extension) => ({ name: `own ${point}`, setup: ({ extend }) => extend(point, extension) });

describe("a user's feature, by the extension points", () => {
  it('shows the items in another order', () => {
    let backward;
    const turn = (source) => ({
      get total() {
        return source.total;
      },
      get: (index) => source.get(source.total - 1 - index),
      isLoaded: (index) => source.isLoaded(index),
      findIndex: (test) => [...source.items].reverse().findIndex(test),
    });
    const list = build({}, extending('view', { step: (source) => (backward ??= turn(source)) }));
    expect([rowAt(list, 0).textContent, list.getIndexById(0)]).to.eql(['Item 999', 999]);
  });

  it('gives sizes, and changes them later with the place kept', () => {
    const layout = { size: 25 };
    let context;
    const list = build({}, { name: 'own', setup: (given) => (context = given).extend('layout', layout) });
    list.scrollToIndex(500);
    expect(placeOf(list, 501).start).to.equal(25);
    context.extend('layout', Object.assign(layout, { size: 60 }));
    expectAligned(list, 500);
    expect(placeOf(list, 501).start).to.equal(60);
    expectSound(list);
  });

  it('decorates rows and keeps one drawn', () => {
    const decorate = ({ element, index }) => (element.title = `No. ${index}`);
    const list = build({}, extending('rows', { decorate, keep: () => [2] }));
    list.scrollToIndex(500);
    expect([2, 500].map((index) => rowAt(list, index).title)).to.eql(['No. 2', 'No. 500']);
  });

  it('takes over choosing', async () => {
    const chosen = [];
    const list = build({}, extending('input', { chooser: { choose: (index, how) => chosen.push([index, how]) } }));
    await click(rowAt(list, 3));
    expect(chosen).to.eql([[3, 'pick']]);
  });

  it('fits a long list into a short scroll range', () => {
    const curve = (position, from, to) => (position / from) * to;
    const list = build({}, extending('scroll', { limit: 2000, curve }));
    list.scrollToIndex(900);
    expectAligned(list, 900);
    expect(viewportOf(list).scrollHeight).to.equal(2000);
  });

  it('follows frames, and is disconnected at the end', async () => {
    const log = [];
    const connect = () => (log.push('connect'), () => log.push('disconnect'));
    const list = build({}, extending('frame', { connect, onScroll: (position) => log.push(position) }));
    await frames();
    list.scrollToIndex(10);
    list.destroy();
    expect(log).to.eql(['connect', 400, 'disconnect']);
  });

  it('has a share in snapshots', () => {
    const restored = [];
    const share = { save: (snapshot) => (snapshot.colour = 'red'), finish: ({ colour }) => restored.push(colour) };
    const list = build({ items: makeItems(100) }, withSnapshots(), extending('snapshot', share));
    list.restoreScroll(JSON.parse(JSON.stringify(list.getScrollSnapshot())));
    expect(restored).to.eql(['red']);
  });

  it('is told the names of the points when it gives another', async () => {
    const list = build({}, extending('row', {}));
    await frames();
    expect(list.errors[0].error.message).to.match(/one of view, layout, rows.* but is "row"/);
  });
});
