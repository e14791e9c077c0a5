import { expect } from '@open-wc/testing';
import { withAutoSize } from 'v-list';
import { build, container, create, LAYOUTS, makeItems, SIZINGS } from '../helpers/lists.js';
import { add, everyFrame, frames, openPage } from '../helpers/page.js';
import {
  expectAligned,
  expectSound,
  hold,
  holdTop,
  placeOf,
  rowAt,
  rowsOf,
  viewportOf,
  visibleRows,
} from '../helpers/view.js';

for (const layout of LAYOUTS) {
  for (const sizing of SIZINGS) {
    describe(`the reader's place in a ${sizing} ${layout}`, () => {
      let list;
      beforeEach(async () => {
        list = create(layout, sizing);
        list.scrollToIndex(900);
        viewportOf(list).scrollTop += 13;
        await frames();
      });

      /** In a grid an edit moves cells into other rows, so there only the top item can stay. */
      const stays = async (change, check = layout === 'grid' ? holdTop(list) : hold(list)) => {
        await everyFrame(() => (check(), expectSound(list)), change);
        expect(list.errors).to.eql([]);
      };

      it('stays through a prepend', () => stays(() => list.prependItems(makeItems(31, 5000))));
      it('stays through an insert just above', () => stays(() => list.insertItems(893, makeItems(2, 5000))));
      it('stays through an append', () => stays(() => list.appendItems(makeItems(500, 5000))));
      it('stays through removals above', () => stays(() => [3, 500, 890].forEach((id) => list.removeItem(id))));
      it('stays when an item above grows', () => stays(() => list.updateItem(892, { size: 96 })));
      it('stays when a new array lacks forty rows above', () =>
        stays(() => list.setItems(list.items.toSpliced(100, 40))));
      it('stays through a changed copy', () =>
        stays(() => list.setItems(list.items.map((item) => ({ ...item })).slice(7))));

      it('stays when the array was changed in place', () =>
        stays(() => {
          const { items } = list;
          items.splice(0, 40);
          list.setItems(items);
        }));

      it('keeps the neighbours when the top item goes', () => {
        const [top, next] = visibleRows(list);
        return stays(() => list.removeItem(Number(top.id)), hold(list, [next]));
      });

      for (const destination of [10, 1900]) {
        it(`keeps the neighbours when the top item moves to ${destination}`, () => {
          const [top, next] = visibleRows(list);
          const items = list.items.toSpliced(top.index, 1).toSpliced(destination, 0, list.items[top.index]);
          return stays(() => list.setItems(items), hold(list, [next]));
        });
      }

      it('keeps the offset when no item survives', () => {
        const position = list.getScrollPosition();
        list.setItems(makeItems(3000, 10_000));
        expect(list.getScrollPosition()).to.be.closeTo(position, 1);
        expectSound(list);
      });

      it('stays at the very start', async () => {
        viewportOf(list).scrollTop = 0;
        await frames();
        list.prependItems(makeItems(5, 5000));
        expect(visibleRows(list)[0]).to.include({ id: '5000', start: 0 });
      });

      it('stays through a new width and height', () =>
        stays(() => (list.element.parentNode.style.cssText = 'width:250px;height:600px'), holdTop(list)));

      it('stays when hidden, changed and shown', async () => {
        const check = holdTop(list);
        const { style } = list.element.parentNode;
        style.display = 'none';
        await frames();
        list.prependItems(makeItems(9, 5000));
        await stays(() => (style.display = ''), check);
      });

      it('stays when moved to another parent', () => stays(() => container().append(list.element.parentNode)));

      it('stays when taken out and put back a task later', async () => {
        const check = hold(list);
        const box = list.element.parentNode;
        box.remove();
        await new Promise((resolve) => setTimeout(resolve));
        await stays(() => document.body.append(box), check);
      });

      it('stays and goes on working in another document', async () => {
        const check = hold(list);
        (await openPage('<body style="margin:0">')).contentDocument.body.append(list.element.parentNode);
        await frames();
        check();
        viewportOf(list).scrollTop += 700;
        await frames();
        expectSound(list);
      });

      for (const style of ['transform:scale(.5)', 'zoom:1.5']) {
        it(`jumps exactly under ${style}`, async () => {
          list.element.parentNode.style.cssText += style;
          await frames();
          list.scrollToIndex(1500, 'end');
          await everyFrame(() => (expectAligned(list, 1500, 'end'), expectSound(list)), frames);
        });
      }
    });
  }
}

describe("the reader's place among measured rows", () => {
  const prose = (item) => `<p style="margin:4px">${item.name} ${'word '.repeat(item.size)}</p>`;

  it('stays when the width is halved and the text wraps anew', async () => {
    const list = build({ item: { height: undefined, template: prose } }, withAutoSize());
    list.scrollToIndex(500);
    viewportOf(list).scrollTop += 20;
    await frames();
    const check = holdTop(list);
    await everyFrame(
      () => (check(), expectSound(list)),
      () => (list.element.parentNode.style.width = '200px'),
    );
  });

  for (const layout of LAYOUTS) {
    it(`stays when a late image above the view grows a ${layout} row`, async () => {
      const list = create(layout, 'measured');
      list.scrollToIndex(600);
      await frames();
      const check = hold(list);
      await everyFrame(check, () => (rowsOf(list)[0].firstChild.style.height = '300px'));
    });
  }

  it('does not follow an append after a jump that was stopped by the end', () => {
    const list = build();
    list.scrollToIndex(999);
    const check = hold(list);
    list.appendItems(makeItems(100, 1000));
    check();
  });

  it('keeps a tall item in view when it shrinks to less than was scrolled of it', async () => {
    const list = create('list', 'measured', { items: makeItems(100).with(10, { id: 10, name: 'tall', size: 5000 }) });
    list.scrollToIndex(10);
    viewportOf(list).scrollTop += 400;
    await frames();
    list.updateItem(10, { size: 100 });
    expect(visibleRows(list)[0].id).to.equal('10');
  });

  it('moves sizes with their items', () => {
    const list = create('list', 'measured', { items: makeItems(12), overscan: 20 });
    list.setItems(list.items.toReversed());
    expect(placeOf(list, 1).start).to.equal(list.items[0].size);
    expectSound(list);
  });

  it('draws in a dialog when it opens', async () => {
    const dialog = add('<dialog><div style="width:300px;height:300px"></div></dialog>');
    const list = create('list', 'measured', { container: dialog.firstChild });
    list.scrollToIndex(700, 'center');
    expect(rowAt(list, 700)).to.equal(undefined);
    await everyFrame(
      () => expectAligned(list, 700, 'center'),
      () => dialog.showModal(),
    );
  });
});

describe('an edit', () => {
  it('right after a scroll whose event has not come holds the neighbours of a removed top item', () => {
    const list = build();
    viewportOf(list).scrollTop = 8000;
    list.setItems(list.items.filter(({ id }) => id >= 40 && id !== 200));
    expect(visibleRows(list)[1]).to.include({ id: '201', start: 40 });
  });

  it('moves the measured sizes of rows that are not drawn along with their items', () => {
    let sizes;
    const list = create('list', 'measured', {
      features: [{ name: 'look', setup: ({ sizeCache }) => (sizes = sizeCache) }],
    });
    list.scrollToIndex(900);
    list.prependItems(makeItems(3, 5000));
    expect([3, 4, 5].map(sizes.getSize)).to.eql(makeItems(3).map(({ size }) => size));
  });
});

describe('rows that shrink', () => {
  it('bring on more rows in the same frame, with no loop error', async () => {
    const list = create('list', 'measured');
    await frames();
    // Not through everyFrame, whose own observer would hide a loop error.
    add('<style>.vlist-item > div { max-height: 12px }</style>');
    await frames(1);
    expectSound(list);
    expect(visibleRows(list).length).to.equal(34);
  });
});

describe('a list whose top item was removed', () => {
  it('ties the view to the new top item, not to the neighbour that held it', async () => {
    const list = build();
    list.scrollToIndex(300);
    for (const id of [300, 301]) list.removeItem(id);
    await everyFrame(holdTop(list), () => list.insertItems(300, makeItems(5, 5000)));
  });
});

describe('a measured grid whose first cell in view is too short to show', () => {
  it('ties the view to the cell that does', async () => {
    const items = makeItems(900).map((item) => ({ ...item, size: item.id % 3 === 1 ? 90 : 30 }));
    const list = create('grid', 'measured', { items });
    list.scrollToIndex(300);
    viewportOf(list).scrollTop += 50;
    await frames();
    await everyFrame(holdTop(list), () => list.updateGrid({ columns: 1 }));
  });

  it('ties it to the next row when that cell is filtered away', async () => {
    const items = makeItems(900).map((item) => ({ ...item, size: item.id % 3 ? 30 : 90 }));
    const list = create('grid', 'measured', { items });
    list.scrollToIndex(300);
    viewportOf(list).scrollTop += 50;
    await frames();
    const nextRow = visibleRows(list).filter(({ id }) => id === '303');
    await everyFrame(hold(list, nextRow), () => list.setItems(items.filter(({ id }) => id !== 300 && id !== 1)));
  });
});
