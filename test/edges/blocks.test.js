import { expect } from '@open-wc/testing';
import 'v-list/element';
import { makeItems, mount, sized } from '../helpers/lists.js';
import { everyFrame, frames } from '../helpers/page.js';
import { expectAligned, hold, placeOf, viewOf, viewportOf } from '../helpers/view.js';
import { growingAdapter, isSeen, isWaiting } from './helpers.js';

const SLOTS = ['start', 'end', 'loading-more'];

async function open(attributes, properties = { items: makeItems(300) }) {
  const isAcross = attributes.includes('horizontal');
  const length = isAcross ? 'width' : 'height';
  const slots = SLOTS.map((name) => `<div slot="${name}" style="${length}:70px"><a href="#">${name}</a></div>`);
  const style = attributes.includes('page') ? '' : 'height:400px';
  const element = await mount(`<v-list style="width:400px;${style}" ${attributes}>${slots.join('')}</v-list>`, {
    ...(isAcross ? { itemWidth: 50 } : { template: sized }),
    ...properties,
  });
  const [start, end, more] = SLOTS.map((name) => element.querySelector(`[slot=${name}]`));
  const resize = (node, pixels) => (node.style[length] = `${pixels}px`);
  return { element, start, end, more, resize, boxOf: (node) => viewOf(element).placeOf(node) };
}

describe('the slots at the edges', () => {
  for (const attributes of [
    'layout="list"',
    'layout="masonry" columns="3"',
    'layout="table"',
    'scroller="page"',
    'orientation="horizontal" dir="rtl"',
  ]) {
    it(`lie against the rows, and change their size without moving them, with ${attributes}`, async () => {
      const { element, start, end, resize, boxOf } = await open(attributes);
      expect([element.total, Math.round(boxOf(start).start)]).to.eql([300, 0]);
      expect(placeOf(element, 0).start).to.be.closeTo(70, 1);
      await everyFrame(
        () => expect(placeOf(element, 0).start).to.be.closeTo(boxOf(start).end, 1),
        () => resize(start, 120),
        2,
      );
      expect(boxOf(start).start, 'the very start stays').to.be.closeTo(0, 1);

      element.scrollToIndex(100);
      expectAligned(element, 100);
      await everyFrame(hold(element), () => [resize(start, 900), resize(end, 150)], 2);
      element.scrollToEnd();
      await frames();
      const last = Math.max(...[297, 298, 299].map((index) => placeOf(element, index).end));
      expect(boxOf(end).start).to.be.closeTo(last, 1);
      expect(boxOf(end).end).to.be.closeTo(viewOf(element).size, 1);
      element.scrollToIndex(0);
      expectAligned(element, 0, 'end');
      expect(element.errors).to.eql([]);
    });
  }

  it('keep a chat at its end, and lie at the end of the view with a short one', async () => {
    const { element, start, end, resize, boxOf } = await open('reverse gap="8" padding="10"', { items: makeItems(2) });
    const expectAtEnd = () => expect(boxOf(end).end).to.be.closeTo(390, 1);
    expect(placeOf(element, 0).start - boxOf(start).end).to.be.closeTo(8, 1);
    expect(boxOf(end).start - placeOf(element, 1).end).to.be.closeTo(8, 1);
    await everyFrame(expectAtEnd, () => [element.appendItems(makeItems(50, 2)), resize(end, 200)]);
  });

  it('stay in view while a wide table scrolls sideways', async () => {
    const columns = ['id', 'name', 'size'].map((key) => ({ key, width: 400 }));
    const { element, start } = await open('layout="table"', { items: makeItems(50), columns });
    viewportOf(element).scrollLeft = 500;
    await frames();
    const { left, width } = start.getBoundingClientRect();
    expect([Math.round(left), Math.round(width)]).to.eql([0, viewportOf(element).clientWidth]);
  });

  it('are reached by the focus in a list that is too long for the browser', async () => {
    const adapter = { read: async ({ offset, limit }) => ({ items: makeItems(limit, offset), total: 1e9 }) };
    const { end, boxOf } = await open('item-height="40"', { adapter });
    await frames();
    end.firstChild.focus();
    await frames();
    expect(boxOf(end).end).to.be.closeTo(400, 1);
  });

  for (const attributes of ['', 'reverse', 'scroller="page"']) {
    it(`show loading-more where a page is awaited, and the slot there only after the last: ${attributes}`, async () => {
      const adapter = growingAdapter();
      const { element, start, end, more, resize, boxOf } = await open(attributes, { adapter });
      const isReverse = attributes === 'reverse';
      const seen = () => [isWaiting(element), ...[more, isReverse ? start : end].map(isSeen)];
      expect(seen()).to.eql([false, false, false]);
      await adapter.reads[0].answer();
      expect(seen()).to.eql([false, false, false]);
      for (const page of [1, 2]) {
        if (isReverse) element.scrollToIndex(0);
        else element.scrollToEnd();
        await frames();
        expect(seen()).to.eql([true, true, false]);
        if (isReverse) expect(boxOf(more).start).to.be.closeTo(0, 1);
        else expect(boxOf(more).end).to.be.closeTo(viewOf(element).size, 1);
        if (!isReverse) await everyFrame(hold(element), () => resize(more, 100 * page), 2);
        await everyFrame(hold(element), adapter.reads[page].answer, 1);
      }
      expect(seen()).to.eql([false, false, true]);
    });
  }
});
