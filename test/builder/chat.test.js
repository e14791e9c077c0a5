import { expect } from '@open-wc/testing';
import { wheel } from '../helpers/input.js';
import { container, create, LAYOUTS, makeItems, SIZINGS } from '../helpers/lists.js';
import { everyFrame, frames } from '../helpers/page.js';
import { expectSound, hold, holdTop, rowsOf, viewOf, viewportOf } from '../helpers/view.js';

function expectAtEnd(list) {
  const view = viewOf(list);
  expect(rowsOf(list).at(-1).dataset.index).to.equal(`${list.total - 1}`);
  expect(Math.max(...rowsOf(list).map((row) => view.placeOf(row).end))).to.be.closeTo(view.size, 1);
}

for (const layout of LAYOUTS) {
  for (const sizing of SIZINGS) {
    describe(`a chat as a ${sizing} ${layout}`, () => {
      it('starts at the end, and stays there through bursts, growth and resizes', async () => {
        const list = create(layout, sizing, { reverse: true });
        expectAtEnd(list);
        await everyFrame(
          () => (expectAtEnd(list), expectSound(list)),
          async () => {
            for (const count of [1, 1, 40, 3]) {
              list.appendItems(makeItems(count, list.total));
              await frames(1);
            }
            list.updateItem(list.total - 1, { size: 95 });
            if (sizing === 'measured') rowsOf(list).at(-2).firstChild.style.height = '90px';
            for (const height of [250, 500]) {
              await frames();
              list.element.parentNode.style.height = `${height}px`;
            }
          },
        );
      });

      it('lets go when the reader scrolls up, and follows again when they come back', async () => {
        const list = create(layout, sizing, { reverse: true });
        await frames();
        await wheel(viewportOf(list), -120);
        await everyFrame(layout === 'grid' ? holdTop(list) : hold(list), () => {
          list.appendItems(makeItems(3, 2000));
          list.prependItems(makeItems(50, -50));
        });
        await wheel(viewportOf(list), 900);
        list.appendItems(makeItems(9, 3000));
        expectAtEnd(list);
      });
    });
  }
}

describe('a chat', () => {
  it('has short content at its end, and follows once it overflows', () => {
    const list = create('list', 'measured', { reverse: true, items: [] });
    for (let id = 0; id < 20; id++) {
      list.appendItems(makeItems(1, id));
      expectAtEnd(list);
    }
  });

  it('keeps the place at its very start when history is prepended', async () => {
    const list = create('list', 'measured', { reverse: true });
    viewportOf(list).scrollTop = 0;
    await frames();
    await everyFrame(hold(list), () => list.prependItems(makeItems(30, -30)));
  });

  it('follows after a jump to its last item', () => {
    const list = create('list', 'measured', { reverse: true });
    list.scrollToIndex(10);
    list.scrollToIndex(1999, 'end');
    list.appendItems(makeItems(20, 2000));
    expectAtEnd(list);
  });

  for (const config of [{ orientation: 'horizontal' }, { page: {} }, { scale: { maxSize: 6000 } }]) {
    it(`follows with ${Object.keys(config)}`, async () => {
      const list = create('list', 'measured', {
        reverse: true,
        container: container(config.page ? '' : undefined),
        ...config,
      });
      await everyFrame(
        () => expectAtEnd(list),
        async () => {
          list.appendItems(makeItems(20, 2000));
          await frames();
          rowsOf(list).at(-1).firstChild.style.cssText = 'width:200px;height:200px';
        },
      );
    });
  }
});
