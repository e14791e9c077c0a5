import { expect } from '@open-wc/testing';
import { withAutoSize } from 'v-list';
import { click, press, still, type } from '../helpers/input.js';
import { build, create, LAYOUTS, makeItems, sized } from '../helpers/lists.js';
import { everyFrame, frames, until } from '../helpers/page.js';
import {
  allIn,
  expectAligned,
  expectSound,
  indexesOf,
  placeOf,
  rowAt,
  rowById,
  rowsOf,
  viewportOf,
  visibleRows,
} from '../helpers/view.js';

const withInput = (item) => `<div style="height:${item.size}px">${item.name}<input size="3"></div>`;

describe('a row', () => {
  for (const layout of LAYOUTS) {
    it(`keeps its focus, text and caret in a ${layout}, however far it is scrolled and whatever moves`, async () => {
      const list = create(layout, 'measured', { items: makeItems(200_000), item: { template: withInput } });
      const input = rowAt(list, 2).querySelector('input');
      input.focus();
      await type('abc');
      await press('ArrowLeft');
      // Firefox scrolls to the caret a frame later.
      await frames();
      for (const index of [3000, 150_000]) list.scrollToIndex(index);
      list.prependItems(makeItems(3, -3));
      list.setItems(list.items.toSpliced(4, 2, list.items[5], list.items[4]));
      await frames();
      expectSound(list);
      expectAligned(list, 150_003);
      await type('X');
      expect([document.activeElement === input, input.value, input.selectionStart]).to.eql([true, 'abXc', 3]);
      const idsInView = () => visibleRows(list).map((row) => row.id);
      expect(idsInView(), 'typing brings the row back').to.include('2');
      await frames();
      expect(idsInView(), 'the row stays in view once the browser has scrolled to the caret').to.include('2');
      list.scrollToIndex(3000);
      input.blur();
      await until(() => !rowById(list, 2));
    });
  }

  it('stays while it holds an end of the text selection', () => {
    const list = build();
    getSelection().setBaseAndExtent(rowAt(list, 1).firstChild, 0, rowAt(list, 4).firstChild, 2);
    list.scrollToIndex(500);
    expect(indexesOf(list).slice(0, 3)).to.eql([1, 4, 497]);
    getSelection().removeAllRanges();
    list.scrollToIndex(600);
    expect(indexesOf(list)[0]).to.equal(597);
  });

  it('keeps its nodes when its index changes or its string comes again', () => {
    const node = (item) => Object.assign(document.createElement('b'), { textContent: item.name });
    for (const template of [sized, node]) {
      const list = build({ item: { template } });
      const child = rowById(list, 3).firstChild;
      list.prependItems(makeItems(1, 5000));
      list.setItems([...list.items]);
      expect(rowById(list, 3).firstChild === child).to.equal(true);
      list.updateItemById(3, { name: 'other' });
      expect(rowById(list, 3).textContent).to.equal('other');
    }
  });

  it('is drawn again when it shows its index', () => {
    const list = build({ item: { template: (item, index) => `${index}` } });
    list.prependItems(makeItems(1, 5000));
    expect(rowById(list, 3).textContent).to.equal('4');
  });

  it('is not written to by a scroll that changes no row', async () => {
    const list = build();
    viewportOf(list).scrollTop = 405;
    await frames();
    const records = [];
    new MutationObserver((each) => records.push(...each)).observe(list.element, {
      subtree: true,
      childList: true,
      attributes: true,
    });
    viewportOf(list).scrollTop = 415;
    await frames();
    expect(records.length).to.equal(0);
  });

  it('passes no state on to another item', async () => {
    const list = build({
      item: { template: () => '<input type="checkbox"><details><summary>more</summary></details>' },
    });
    for (const row of rowsOf(list)) Object.assign(row.firstChild, { checked: true }).nextSibling.open = true;
    for (const row of rowsOf(list)) row.classList.add('marked');
    for (const index of [7, 300]) list.scrollToIndex(index);
    expect(allIn(list, ':checked, [open], .marked')).to.have.length(0);
  });

  it('lets a menu reach outside it, over its neighbours, while it has the focus', async () => {
    const template = () =>
      '<div style="height:40px;position:relative;background:white"><button style="position:absolute;height:100px">menu</button></div>';
    const list = build({ item: { template } });
    const button = rowAt(list, 1).querySelector('button');
    button.focus();
    expect(document.elementFromPoint(10, 130) === button).to.equal(true);
  });

  it('is reached by Tab in item order, with no overscan too', async () => {
    const list = build({ overscan: 0, interactive: false, item: { template: (item) => `<a href="#">${item.id}</a>` } });
    rowAt(list, 0).firstChild.focus();
    for (let id = 1; id <= 100; id++) {
      await press('Tab');
      expect(document.activeElement.textContent).to.equal(`${id}`);
    }
    list.scrollToIndex(900);
    await press('Shift+Tab');
    expect(document.activeElement.textContent).to.equal('99');
    await until(() => visibleRows(list).some((row) => row.index === 99));
  });

  it('is measured with the margins of its content, and followed as it changes', async () => {
    const list = build(
      { item: { height: undefined, template: () => '<p style="margin:10px 0;height:20.5px"></p>' } },
      withAutoSize(),
    );
    expect(placeOf(list, 4).start).to.be.closeTo(162, 0.1);
    rowAt(list, 1).firstChild.style.height = '0px';
    rowAt(list, 1).firstChild.style.margin = '0';
    await frames();
    expect(placeOf(list, 4).start).to.be.closeTo(121.5, 0.1);
  });
});

describe('renderRow and releaseRow', () => {
  it('balance, and never share a row between items', async () => {
    const live = new Map();
    const renderRow = (row, item, index, { selected }) => {
      expect([row.isConnected, live.get(row) ?? item.id]).to.eql([true, item.id]);
      live.set(row, item.id);
      row.textContent = `${item.name} ${selected}`;
    };
    const list = build({
      item: { template: undefined, renderRow, releaseRow: (row) => expect(live.delete(row)).to.equal(true) },
    });
    list.scrollToIndex(300);
    list.removeItem(302);
    await click(rowAt(list, 303));
    expect([live.size, rowAt(list, 303).textContent]).to.eql([rowsOf(list).length, 'Item 304 true']);
    list.destroy();
    expect([live.size, list.errors]).to.eql([0, []]);
  });

  it('may fill measured rows a moment later, as frameworks do', async () => {
    let calls = 0;
    const renderRow = (row, item) => (calls++, setTimeout(() => (row.innerHTML = sized(item))));
    const list = create('masonry', 'measured', { item: { renderRow } });
    list.scrollToIndex(700);
    // Rows that turn out short bring more rows, which are filled in their turn.
    await still(() => calls);
    await everyFrame(
      () => (expectAligned(list, 700), expectSound(list)),
      () => undefined,
    );
    expect(calls).to.be.below(200);
  });
});
