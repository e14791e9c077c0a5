import { expect } from '@open-wc/testing';
import { withSelection, withSnapshots, withSort } from 'v-list';
import 'v-list/element';
import { withReadMarks } from '../../demo/with-read-marks.js';

import { click, press } from '../helpers/input.js';
import { build, makeItems, mount } from '../helpers/lists.js';
import { rowAt, rowsOf } from '../helpers/view.js';

const readIn = (list) => rowsOf(list).flatMap((row) => (row.hasAttribute('data-unread') ? [] : +row.dataset.id));

describe('a feature written with the public API alone', () => {
  it('follows clicks, keys and a sort, and comes back with a snapshot', async () => {
    const features = () => [withReadMarks(), withSelection({ mode: 'single' }), withSort(), withSnapshots()];
    const list = build({ items: makeItems(6) }, ...features());
    list.markRead(2, 3);
    await click(rowAt(list, 1));
    await press(']', 'Enter');
    expect(readIn(list)).to.eql([1, 2, 3, 4]);
    list.setSort('id', 'desc');
    expect(readIn(list)).to.eql([4, 3, 2, 1]);
    const other = build({ items: makeItems(6) }, ...features());
    other.restoreScroll(JSON.parse(JSON.stringify(list.getScrollSnapshot())));
    expect([readIn(other), other.isRead(0), list.errors, other.errors]).to.eql([[1, 2, 3, 4], false, [], []]);
  });

  it("outlasts the element's changes of layout, and leaves nothing behind", async () => {
    const element = await mount(undefined, { items: makeItems(6), features: [withReadMarks()] });
    await click(rowAt(element, 2));
    for (const layout of ['table', 'masonry']) {
      element.layout = layout;
      await element.updateComplete;
      expect(readIn(element)).to.eql([2]);
    }
    element.features = [];
    await element.updateComplete;
    expect(element.querySelectorAll('[data-unread]')).to.have.length(0);
  });
});
