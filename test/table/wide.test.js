import { expect } from '@open-wc/testing';
import { withAutoSize, withPage, withSelection } from 'v-list';
import { click, press, type, wheel } from '../helpers/input.js';
import { container } from '../helpers/lists.js';
import { add, everyFrame, frames } from '../helpers/page.js';
import { cellAt, cellsIn, expectInLine, footerOf, headerCell, headerOf, isUncovered } from '../helpers/tables.js';
import { keysIn, wideColumns, wideTable } from '../helpers/tables.js';
import { allIn, hold, rowsOf, viewportOf } from '../helpers/view.js';

const cursorCell = (list) => list.element.querySelector('.vlist-table-cell--focused');
const field = () => '<input style="width:60px" aria-label="Note">';
async function scrollSideways(list, left) {
  viewportOf(list).scrollLeft = left;
  await frames();
}

describe('a table of 500 columns', () => {
  for (const direction of ['ltr', 'rtl']) {
    const sign = direction === 'rtl' ? -1 : 1;
    const [onward, back] = sign > 0 ? ['ArrowRight', 'ArrowLeft'] : ['ArrowLeft', 'ArrowRight'];
    const pins = { 0: { pin: 'start' }, 7: { pin: 'end' }, 200: { footer: (items) => `${items.length}` } };

    it(`draws those near the view, in line and with their own values in every frame, ${direction}`, async () => {
      const list = wideTable({ columns: wideColumns(500, pins) }, { direction });
      const viewport = viewportOf(list);
      const look = () => {
        expectInLine(list);
        expect(allIn(list, '[data-key]').length).to.be.below(400);
        for (const row of rowsOf(list))
          for (const cell of cellsIn(row)) expect(cell.textContent).to.equal(`${row.dataset.id}:${cell.dataset.key}`);
        expect([0, 7].map((index) => isUncovered(headerCell(list, `c${index}`)))).to.eql([true, true]);
      };
      await everyFrame(look, async () => {
        for (const [left, top] of [...Array(8).fill([70, 30]), [900, 0], [-130, -20], [-130, -20], [1e6, 5000]]) {
          viewport.scrollBy(left * sign, top);
          await frames(1);
        }
        await wheel(viewport, 0, -240 * sign);
      });
      await scrollSideways(list, 19_700 * sign);
      expect([viewport.ariaColCount, viewport.scrollWidth]).to.eql(['500', 49_980]);
      expect(['c0', 'c200', 'c7'].map((key) => headerCell(list, key).ariaColIndex)).to.eql(['1', '200', '500']);
      expect(footerOf(list).textContent).to.equal('2000');
    });

    it(`has keys that reach every cell, clear of the pinned ones, ${direction}`, async () => {
      const list = wideTable({ columns: wideColumns(500, pins) }, { direction });
      await click(cellAt(list, 2, 'c1'));
      for (const [keys, text] of [
        [Array(9).fill(onward), '2:c11'],
        [[`Control+${onward}`, back], '2:c499'],
        [['ArrowDown', ...Array(6).fill(back)], '3:c493'],
        [[`Control+${back}`, onward], '3:c1'],
      ]) {
        await press(...keys);
        expect([cursorCell(list).textContent, isUncovered(cursorCell(list))]).to.eql([text, true]);
      }
      await scrollSideways(list, 9000 * sign);
      expect(document.getElementById(viewportOf(list).getAttribute('aria-activedescendant')).textContent).to.equal(
        '3:c1',
      );
      await press('End', 'ArrowDown');
      expect(cursorCell(list).parentNode === footerOf(list)).to.equal(true);
      await press('ArrowUp');
      expect(cursorCell(list).textContent).to.equal('1999:c1');
    });

    it(`follows a page that scrolls it sideways, ${direction}`, async () => {
      const pane = add(`<div style="width:600px;overflow-x:auto;direction:${direction}"><div></div></div>`);
      const list = wideTable({}, { container: pane.firstChild, scroll: {} }, withPage());
      await everyFrame(
        () => expectInLine(list, pane.getBoundingClientRect()),
        async () => {
          for (const left of [100, 20_000, -300]) {
            pane.scrollBy(left * sign, 0);
            await frames(1);
          }
        },
      );
      expect(keysIn(headerOf(list)))
        .to.include('c200')
        .and.have.length.below(14);
    });
  }

  it('has fewer than 600 cells in a large view that is scrolled fast both ways', async () => {
    const list = wideTable({ rowHeight: 30 }, { container: container('width:1000px;height:660px') });
    await everyFrame(
      () => expect(allIn(list, '[data-key]').length).to.be.below(600),
      async () => {
        for (let step = 0; step < 30; step++) {
          viewportOf(list).scrollBy(step > 12 ? 110 : 0, 160);
          await frames(1);
        }
      },
    );
  });

  it('draws all of 30 columns, and not all of 31', () => {
    const counts = [30, 31].map((count) => keysIn(headerOf(wideTable({ columns: wideColumns(count) }))).length);
    expect(counts).to.eql([30, 7]);
  });

  it('keeps a cell with the focus, typed text or selected text, until its row goes', async () => {
    const list = wideTable({ columns: wideColumns(500, { 1: { cell: field }, 2: { cell: field } }) });
    const [typed, focused] = ['c1', 'c2'].map((key) => cellAt(list, 3, key).firstChild);
    await click(typed);
    await type('kept');
    await click(focused);
    await scrollSideways(list, 20_000);
    expect([typed.isConnected, typed.value, document.activeElement === focused]).to.eql([true, 'kept', true]);
    expectInLine(list);
    focused.blur();
    getSelection().selectAllChildren(cellAt(list, 5, 'c202'));
    await scrollSideways(list, 30_000);
    expect(`${getSelection()}`.trim()).to.equal('5:c202');
    getSelection().removeAllRanges();
    list.scrollToIndex(900);
    await scrollSideways(list, 40_000);
    expect(keysIn(headerOf(list)).filter((key) => key.slice(1) < 390)).to.eql([]);
  });

  it('lets Tab walk to controls and headers that are not drawn', async () => {
    const more = {
      1: { cell: field, sortable: true },
      90: { cell: () => 'text' },
      300: { cell: field, sortable: true },
    };
    const list = wideTable({ columns: wideColumns(500, more), resizable: false }, { interactive: false });
    const where = () => {
      const cell = document.activeElement.closest('[data-key]');
      return `${cell.parentNode.ariaRowIndex} ${cell.dataset.key}`;
    };
    headerCell(list, 'c1').firstChild.focus();
    const stops = [];
    for (const key of ['Tab', 'Tab', 'Tab', 'Tab', 'Shift+Tab']) {
      await press(key);
      await frames(3);
      stops.push(where());
      expectInLine(list);
    }
    expect(stops).to.eql(['1 c300', '2 c1', '2 c300', '3 c1', '2 c300']);
  });

  it('leaves the reader where they are as measured rows gain and lose their tall cells', async () => {
    const tall = (item) => `<div style="height:${60 + (item.id % 4) * 20}px"></div>`;
    const columns = wideColumns(500, { 2: { cell: tall }, 40: { cell: () => '<div style="height:150px"></div>' } });
    const list = wideTable({ columns }, { item: { height: undefined } }, withAutoSize(), withSelection());
    list.scrollToIndex(700);
    viewportOf(list).scrollTop += 50;
    await frames();
    await everyFrame(hold(list), () => scrollSideways(list, 2000));
    const top = () => allIn(list, '[data-id="700"]')[0].getBoundingClientRect().top;
    const before = top();
    await everyFrame(
      () => expect(top()).to.be.closeTo(before, 1),
      async () => {
        for (const left of [3800, 9000, 0]) await scrollSideways(list, left);
      },
    );
  });

  it('covers a view that grows, and one that is scaled', async () => {
    const box = container('width:300px;height:300px;scale:0.5;transform-origin:0 0');
    const list = wideTable({}, { container: box });
    await scrollSideways(list, 5000);
    await everyFrame(
      () => expectInLine(list),
      () => (box.style.width = '1600px'),
    );
  });
});
