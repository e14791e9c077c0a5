import { expect } from '@open-wc/testing';
import * as api from 'v-list';
import { build, container, create, makeItems, record, sized, virtualItems } from '../helpers/lists.js';
import { add, frames } from '../helpers/page.js';
import { allIn, expectAligned, expectSound, indexesOf, placeOf, rowAt, rowsOf, viewportOf } from '../helpers/view.js';

const { vlist, withAutoSize, withGrid, withMasonry, withPage, withScale, withScrollbar, withTable } = api;
const table = () => withTable({ columns: [{ key: 'name' }] });

describe('building a list', () => {
  it('draws the first rows, with overscan, before it returns', () => {
    const list = build();
    expect(indexesOf(list)).to.eql([...Array(13).keys()]);
    expect(
      list.element.querySelectorAll(':scope > .vlist-viewport > .vlist-content > .vlist-items > .vlist-item[data-id]'),
    ).to.have.length(13);
    expect(list.element.className).to.equal('vlist');
    expect(viewportOf(list).scrollHeight).to.equal(40_000);
    expect(indexesOf(build({ overscan: 0 }))).to.have.length(10);
  });

  it('finds its container by a selector', () => {
    const box = add('<div id="here" style="height:100px"></div>');
    expect(build({ container: '#here' }).element.parentNode).to.equal(box);
  });

  it('lays out and scrolls with another class prefix', () => {
    const list = build({ classPrefix: 'mine' });
    list.scrollToIndex(500);
    expect(list.element.querySelector('.mine-viewport').scrollTop).to.equal(20_000);
    expect(list.element.querySelector('.mine-item[data-index="501"]').getBoundingClientRect().top).to.equal(40);
    expect(list.element.outerHTML).to.not.match(/class="[^"]*vlist/);
  });

  it('puts gaps between items and padding around them', () => {
    const list = build({ items: makeItems(20), padding: [5, 10, 15, 20], item: { gap: 4 } });
    expect(placeOf(list, 1)).to.include({ start: 49, size: 40, cross: 20 });
    expect(rowAt(list, 0).offsetWidth).to.equal(viewportOf(list).clientWidth - 30);
    expect(viewportOf(list).scrollHeight).to.equal(5 + 20 * 40 + 19 * 4 + 15);
    list.scrollToIndex(19, 'end');
    expect(placeOf(list, 19).end).to.equal(385);
  });

  it('stripes alternate rows, also after a prepend', () => {
    const list = build({ items: makeItems(4), item: { striped: true } });
    const striped = () => allIn(list, '.vlist-item--odd').map((row) => row.dataset.index);
    expect(striped()).to.eql(['1', '3']);
    list.prependItems(makeItems(1, 9));
    expect(striped()).to.eql(['1', '3']);
  });

  it('asks a size function again after a resize, with the grid context', async () => {
    const contexts = [];
    const height = (index, context) => (contexts.push(context), context.columnWidth / 2);
    const list = build({ item: { height }, scroll: { scrollbar: 'none' } }, withGrid({ columns: 3, gap: 20 }));
    expect(contexts.at(-1)).to.eql({ containerWidth: 400, columns: 3, gap: 20, columnWidth: 120 });
    expect(placeOf(list, 4)).to.include({ start: 80, size: 60, cross: 140 });
    list.element.parentNode.style.width = '640px';
    await frames();
    expect(placeOf(list, 4)).to.include({ start: 120, size: 100, cross: 220 });
  });

  it('fits automatic columns to the width, and changes them by updateGrid', async () => {
    const list = build({ scroll: { scrollbar: 'none' } }, withGrid({ columns: 'auto', minColumnWidth: 100 }));
    const columns = () => new Set(rowsOf(list).map((row) => row.offsetLeft)).size;
    list.scrollToIndex(400);
    expect(columns()).to.equal(4);
    list.element.parentNode.style.width = '299px';
    await frames();
    expect(columns()).to.equal(2);
    list.updateGrid({ columns: 7, gap: 3 });
    expect(columns()).to.equal(7);
    expectAligned(list, 400);
    expect(() => list.updateGrid({ columns: 0 })).to.throw(/columns.*is 0/);
  });

  it('makes a measured grid row as tall as its tallest cell', () => {
    const list = create('grid', 'measured');
    expect(placeOf(list, 3).start).to.equal(Math.max(...makeItems(3).map((item) => item.size)));
  });

  it('lets a known size win over an estimate', () => {
    expect(placeOf(build({ item: { estimatedHeight: 10, template: sized } }, withAutoSize()), 2).start).to.equal(80);
  });

  it('shows fractional, zero and taller-than-screen sizes', async () => {
    const sizes = [33.3, 0, 1500.5, 0, 0, 12.25];
    for (const sizing of ['known', 'measured']) {
      const items = makeItems(600).map((item) => ({ ...item, size: sizes[item.id % 6] }));
      const list = create('list', sizing, {
        items,
        item: { template: (item) => `<div style="height:${item.size}px;overflow:hidden">${item.name}</div>` },
      });
      list.scrollToIndex(305);
      expectAligned(list, 305);
      for (let step = 0; step < 8; step++) {
        viewportOf(list).scrollTop -= 333;
        await frames(1);
        expectSound(list);
      }
    }
  });

  for (const sizing of ['known', 'measured']) {
    it(`fills the view when nine ${sizing} rows in ten have no height`, async () => {
      const items = makeItems(50_000).map((item) => ({ ...item, size: item.id % 10 ? 0 : 40 }));
      const list = create('list', sizing, { items, item: { template: (item) => (item.size ? sized(item) : '') } });
      expectSound(list, { text: false, limit: 200 });
      list.scrollToIndex(30_000);
      expectAligned(list, 30_000);
      expectSound(list, { text: false, limit: 200 });
    });
  }

  it('keeps the DOM bounded over a long run of rows with no height', () => {
    const list = build({ items: makeItems(100_000), item: { height: (index) => (index < 90_000 ? 0 : 40) } });
    expect(rowsOf(list).length).to.be.below(300);
    expectAligned(list, 90_000);
  });

  for (const [layout, height] of [
    ['list', 40],
    ['list', undefined],
    ['grid', undefined],
    ['masonry', undefined],
    ['masonry', 40],
  ]) {
    it(`starts a million ${height ? 'fixed' : 'measured'} items in a ${layout} with no pass over them`, () => {
      const data = virtualItems(1_000_000);
      const list = create(layout, 'measured', { items: data.items, item: { height } });
      list.scrollToIndex(777_777);
      expect(data.reads).to.be.below(3000);
      expectAligned(list, 777_777);
    });
  }

  it('is the same in any order of use', () => {
    const features = () => [withMasonry({ columns: 3 }), withAutoSize(), withScale(), withScrollbar()];
    const [one, other] = [features(), features().reverse()].map((each) =>
      build({ item: { height: undefined, template: sized } }, ...each),
    );
    expect(one.element.outerHTML).to.equal(other.element.outerHTML);
  });

  it('fills a given height, shrinks under a max-height, and grows to a screen at most', () => {
    const heightOf = (style, count) =>
      build({ container: container(style), items: makeItems(count) }).element.offsetHeight;
    expect([heightOf('height:300px', 2), heightOf('max-height:300px', 2), heightOf('max-height:300px', 50)]).to.eql([
      300, 80, 300,
    ]);
    expect([heightOf('', 3), heightOf('', 500)]).to.eql([120, innerHeight]);
  });

  it('reports the size of its container when that changes', async () => {
    const list = build();
    const sizes = record(list, 'resize');
    await frames();
    list.element.parentNode.style.height = '250px';
    await frames();
    expect(sizes).to.eql([{ width: 400, height: 250 }]);
  });
});

describe('a config that cannot work', () => {
  const cases = [
    [/container #nowhere was not found/, () => build({ container: '#nowhere' })],
    [/item\.height is missing.*withAutoSize/, () => build({ item: { height: undefined } })],
    [/item\.width is missing/, () => build({ orientation: 'horizontal' })],
    [/item\.estimatedHeight.*withAutoSize/, () => build({ item: { height: undefined, estimatedHeight: 40 } })],
    [/item\.height must be.*is -4/, () => build({ item: { height: -4 } })],
    [/item\.template/, () => build({ item: { template: undefined } })],
    [/item must be/, () => vlist({ container: container() }).build()],
    [/items must be an array/, () => build({ items: 'abc' })],
    [/overscan.*is 1.5/, () => build({ overscan: 1.5 })],
    [/padding/, () => build({ padding: [1, -2] })],
    [/orientation.*"diagonal"/, () => build({ orientation: 'diagonal' })],
    [/a feature must be/, () => build({}, withGrid)],
    [
      /withGrid cannot be combined with withMasonry/,
      () => build({}, withGrid({ columns: 2 }), withMasonry({ columns: 2 })),
    ],
    [/withTable cannot be combined with withGrid/, () => build({}, table(), withGrid({ columns: 2 }))],
    [/withPage cannot be combined with withScrollbar/, () => build({}, withPage(), withScrollbar())],
    [/withScrollbar cannot be combined with withPage/, () => build({ scroll: { element: window } }, withScrollbar())],
    [
      /withTable cannot be combined with.*horizontal/,
      () => build({ orientation: 'horizontal', item: { width: 9 } }, table()),
    ],
    [
      /limit of 10,000,000 with a size function/,
      () => build({ items: virtualItems(10_000_001).items, item: { height: () => 9 } }),
    ],
    [
      /limit of 10,000,000 with masonry/,
      () => build({ items: virtualItems(10_000_001).items }, withMasonry({ columns: 2 })),
    ],
    [/limit of 4,000,000,000/, () => build({ items: virtualItems(4_000_000_001).items })],
  ];
  for (const [message, attempt] of cases) {
    it(`throws ${message.source}, and leaves nothing behind`, () => {
      expect(attempt).to.throw(message);
      expect(document.querySelectorAll('.vlist')).to.have.length(0);
    });
  }

  it('is not one that lies just at a limit', () => {
    const list = build({ items: virtualItems(4e9).items }, withScale());
    list.scrollToIndex(4e9 - 100);
    expectAligned(list, 4e9 - 100);
    const masonry = create('masonry', 'measured', { items: virtualItems(1e7).items });
    masonry.scrollToIndex(9_999_000);
    expectAligned(masonry, 9_999_000);
    expect(() => masonry.appendItems(makeItems(1))).to.throw(/limit/);
    expect(masonry.total).to.equal(1e7);
  });
});
