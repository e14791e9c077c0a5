import { expect } from '@open-wc/testing';
import { withAsync, withScale, withSelection, withSnapshots } from 'v-list';
import { click, press } from '../helpers/input.js';
import { build, create, LAYOUTS, makeItems, pagedAdapter, record, virtualItems } from '../helpers/lists.js';
import { until } from '../helpers/page.js';
import { allIn, isLoaded, rowAt, rowsOf } from '../helpers/view.js';

const selecting = (mode, config, ...features) => build(config, withSelection({ mode }), ...features);
const shownOf = (list) => allIn(list, '.vlist-item--selected').map((row) => Number(row.dataset.index));
const sortedIds = (list) => list.getSelected().sort((one, other) => one - other);

describe('selection', () => {
  it('has methods that tell of real changes only', () => {
    const list = build({}, withSelection({ mode: 'multiple', initial: [1] }));
    const changes = record(list, 'selection:change');
    list.select(1);
    list.select(2, 3);
    list.deselect(1, 99);
    list.toggleSelect(3);
    list.setSelected([2]);
    expect([list.getSelectedItems(), shownOf(list)]).to.eql([makeItems(1, 2), [2]]);
    list.clearSelection();
    list.clearSelection();
    return until(() => changes.length).then(() => {
      expect(changes.map(({ selected }) => selected)).to.eql([[1, 2, 3], [2, 3], [2], []]);
      expect(changes[1].items).to.eql(makeItems(2, 2));
    });
  });

  it('holds one item when single, and none when none', async () => {
    const [single, none] = ['single', 'none'].map((mode) => selecting(mode, { items: makeItems(3) }));
    for (const list of [single, none]) {
      list.select(1, 2);
      list.selectAll();
    }
    expect([single.getSelected(), none.getSelected()]).to.eql([[2], []]);
    await click(rowAt(single, 0));
    single.selectNext();
    single.selectNext();
    single.selectPrevious();
    expect([single.getSelected(), rowAt(none, 0).ariaSelected]).to.eql([[1], null]);
    single.select(2);
    single.selectPrevious();
    expect(single.getSelected()).to.eql([1]);
  });

  for (const layout of [...LAYOUTS, 'table']) {
    it(`toggles, extends and takes all by mouse and keys, in a ${layout}`, async () => {
      const list = create(layout, 'measured', { selection: { mode: 'multiple' } });
      for (const index of [0, 1, 0, 2]) await click(rowAt(list, index));
      await click(rowAt(list, 5), 'Shift');
      expect(sortedIds(list)).to.eql([1, 2, 3, 4, 5]);
      await click(rowAt(list, 3), 'Shift');
      expect([shownOf(list), `${getSelection()}`]).to.eql([[1, 2, 3], '']);
      await press('Home', ' ', 'Shift+End');
      expect(list.getSelectedRanges()).to.eql([{ start: 0, end: 1999 }]);
      await press(' ');
      expect(list.getSelectionCount()).to.equal(1999);
      await press('Control+a');
      expect([list.getSelectionCount(), shownOf(list).length]).to.eql([2000, rowsOf(list).length]);
    });
  }

  it('grows and shrinks a range with Shift and the arrows', async () => {
    const list = selecting('multiple');
    await click(rowAt(list, 4));
    await press('Shift+ArrowDown', 'Shift+ArrowDown');
    expect(shownOf(list)).to.eql([4, 5, 6]);
    await press('Shift+ArrowUp', 'Shift+ArrowUp', 'Shift+ArrowUp');
    expect(shownOf(list)).to.eql([3, 4]);
  });

  it('follows ids through filtering, reordering and inserts, and drops a removed one', async () => {
    const list = selecting('multiple', { items: makeItems(8) });
    await click(rowAt(list, 1));
    await click(rowAt(list, 3), 'Shift');
    list.insertItems(2, makeItems(1, 50));
    expect(shownOf(list)).to.eql([1, 3, 4]);
    list.setItems(makeItems(5, 3));
    expect([shownOf(list), sortedIds(list)]).to.eql([[0], [1, 2, 3]]);
    list.setItems(makeItems(8).reverse());
    list.removeItem(2);
    expect([shownOf(list), sortedIds(list)]).to.eql([[4, 5], [1, 3]]); // prettier-ignore
  });

  it('touches only the rows that changed', () => {
    const drawn = [];
    const list = selecting('single', {
      item: { template: (item, index, state) => (drawn.push(index), `${state.selected}`) },
    });
    list.select(2);
    const observer = new MutationObserver(() => undefined);
    observer.observe(list.element, { subtree: true, attributes: true, childList: true, characterData: true });
    drawn.length = 0;
    list.select(5);
    const touched = new Set(observer.takeRecords().map(({ target }) => target.dataset.index));
    expect([drawn, [...touched]]).to.eql([[2, 5], ['2', '5']]); // prettier-ignore
  });

  it('takes a million items without reading them, until the ids are asked for', async () => {
    const source = virtualItems(1_000_000);
    const list = selecting('multiple', { items: source.items }, withScale(), withSnapshots());
    const changes = record(list, 'selection:change');
    await click(rowAt(list, 2));
    await press('Shift+End');
    expect(list.getSelectionCount()).to.equal(999_998);
    await press('Control+a');
    expect(JSON.stringify(list.getScrollSnapshot()).length).to.be.below(300);
    expect(source.reads).to.be.below(2000);
    expect(changes.at(-1).selected.length).to.equal(1_000_000);
  });

  it('takes unloaded pages without fetching them, and holds for rows as they load, also through a snapshot', async () => {
    const adapter = pagedAdapter(90_000);
    const paged = () => selecting('multiple', { items: undefined }, withAsync({ adapter }), withSnapshots());
    const list = paged();
    await until(() => isLoaded(list));
    list.selectAll();
    list.deselect(1);
    expect([list.getSelectionCount(), list.getSelected().length, adapter.reads.length]).to.eql([89_999, 49, 1]);
    list.scrollToIndex(70_010);
    await until(() => isLoaded(list));
    expect(shownOf(list).length).to.equal(rowsOf(list).length);

    const second = paged();
    second.restoreScroll(JSON.parse(JSON.stringify(list.getScrollSnapshot())));
    await until(() => isLoaded(second));
    expect(second.getSelectedRanges()).to.eql([
      { start: 0, end: 0 },
      { start: 2, end: 89_999 },
    ]);
  });
});
