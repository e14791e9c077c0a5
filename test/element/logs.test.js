import { expect } from '@open-wc/testing';
import 'v-list/element';
import { wheel } from '../helpers/input.js';
import { build, makeItems, mount, record, sized } from '../helpers/lists.js';
import { add, frames, until } from '../helpers/page.js';
import { expectAligned, expectSound, placeOf, rowAt, viewportOf } from '../helpers/view.js';

const list = (attributes, count = 500, properties = {}) =>
  mount(`<v-list style="width:400px;height:400px" ${attributes}></v-list>`, {
    items: makeItems(count),
    template: sized,
    ...properties,
  });

describe('follow', () => {
  it('has short content at the start, and keeps to the end once there is one', async () => {
    const element = await list('follow', 2);
    expect(placeOf(element, 0).start).to.equal(0);
    element.appendItems(makeItems(100, 2));
    expectAligned(element, 101, 'end');
    expect([element.following, element.matches(':state(following)')]).to.eql([true, true]);
  });

  for (const attribute of ['follow', 'reverse']) {
    it(`counts what was appended since the reader left, until scrollToEnd, with ${attribute}`, async () => {
      const element = await list(attribute);
      const changes = record(element, 'follow-change');
      await wheel(viewportOf(element), -200);
      element.appendItems(makeItems(5, 500));
      element.prependItems(makeItems(3, 900));
      element.updateItemById(504, { name: 'Changed' });
      element.setItems([...element.items.slice(50), ...makeItems(7, 505)]);
      expect([element.following, element.matches(':state(following)')]).to.eql([false, false]);
      element.scrollToEnd();
      expect(changes.map(({ following, unseen }) => `${following} ${unseen}`)).to.eql([
        'false 0',
        'false 5',
        'false 12',
        'true 0',
      ]);
      element.appendItems(makeItems(1, 600));
      expectAligned(element, element.total - 1, 'end');
    });
  }

  it('tells that it has ended when the attribute is taken away', async () => {
    const element = await list('follow');
    const changes = record(element, 'follow-change');
    element.follow = false;
    await element.updateComplete;
    expect(changes).to.eql([{ following: false, unseen: 0 }]);
  });

  it('counts none as unseen among other items', async () => {
    const element = await list('reverse');
    const changes = record(element, 'follow-change');
    element.scrollToIndex(100);
    element.appendItems(makeItems(5, 500));
    element.setItems(element.items.map((item) => ({ ...item })));
    element.setItems(makeItems(400, 1000));
    expect(changes.map(({ unseen }) => unseen)).to.eql([0, 5, 0]);
  });

  it('is reached by a smooth jump to the last item while more stream in', async () => {
    const element = await list('reverse');
    element.scrollToIndex(100);
    element.scrollToIndex(499, { behavior: 'smooth', duration: 100 });
    await until(() => (element.appendItems(makeItems(2, element.total)), element.following));
    expectAligned(element, element.total - 1, 'end');
  });

  it('is in the builder too, where scrollToEnd also serves a list that does not follow', () => {
    const [log, plain] = [build({ follow: true }), build()];
    plain.scrollToEnd();
    for (const each of [log, plain]) each.appendItems(makeItems(10, 1000));
    expectAligned(log, 1009, 'end');
    expectAligned(plain, 999, 'end');
    expect([log.following, plain.following]).to.eql([true, false]);
  });
});

describe('a long line', () => {
  it('scrolls sideways, and the view stays there when its row has gone', async () => {
    const template = ({ id, name }) => `<div style="white-space:pre">${name}${id === 2 ? '-'.repeat(400) : ''}</div>`;
    const element = await list('item-height="20"', 500, { template });
    const viewport = viewportOf(element);
    // A wheel goes by what was last painted.
    await frames();
    await wheel(viewport, 0, 300);
    await until(() => viewport.scrollLeft === 300);
    element.scrollToIndex(300);
    await frames();
    const bars = [...viewport.querySelectorAll('[part=scrollbar]')].map((bar) => bar.getBoundingClientRect());
    expect([viewport.scrollLeft, rowAt(element, 300).offsetWidth, ...bars.map(({ right }) => right)]).to.eql([
      300, 400, 400, 400,
    ]);
    expectSound(element);
  });
});

describe('wheel="any"', () => {
  it('moves a horizontal list by a plain wheel, which passes to the page at its end', async () => {
    const element = await list('orientation="horizontal" item-width="100" wheel="any"', 6);
    add('<div style="height:3000px"></div>');
    await wheel(viewportOf(element), 120);
    expect([element.getScrollPosition(), scrollY]).to.eql([120, 0]);
    await wheel(viewportOf(element), 120);
    expect([element.getScrollPosition(), scrollY]).to.eql([200, 0]);
    await frames(40);
    await wheel(viewportOf(element), 120);
    await until(() => scrollY > 0);
  });
});
