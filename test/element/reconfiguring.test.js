import { expect } from '@open-wc/testing';
import 'v-list/element';
import { makeItems, mount } from '../helpers/lists.js';
import { frames } from '../helpers/page.js';
import { expectAligned, rowAt, rowsOf } from '../helpers/view.js';

function counted(work) {
  const counter = (...values) => (counter.calls++, work(...values));
  return Object.assign(counter, { calls: 0 });
}

const BOX = 'style="width:600px;height:400px"';

describe('a changed setting', () => {
  it('that is a new template draws the rows in view, and neither groups nor sizes 200,000 items again', async () => {
    const groupBy = counted(({ id }) => Math.floor(id / 100));
    const itemHeight = counted(() => 40);
    const properties = { items: makeItems(200_000), groupBy, itemHeight, template: ({ name }) => name };
    const element = await mount(`<v-list ${BOX} selection="multiple" header-height="0.5"></v-list>`, properties);
    element.scrollToIndex(150_050);
    await frames();
    groupBy.calls = itemHeight.calls = 0;
    const template = (element.template = counted(({ id }) => `No. ${id}`));
    await element.updateComplete;
    expect([groupBy.calls, itemHeight.calls, template.calls]).to.eql([0, 0, rowsOf(element).length]);
    expect(rowAt(element, 150_050).textContent).to.equal('No. 150050');
    expectAligned(element, 150_050);
  });

  for (const [name, value] of Object.entries({ striped: true, overscan: 9, selection: 'single', name: 'a', gap: 4 })) {
    it(`that is ${name} neither groups nor sorts a table again`, async () => {
      const groupBy = counted(({ id }) => id % 7);
      const compare = counted((one, other) => one.size - other.size);
      const columns = [{ key: 'size', sortable: true, compare }];
      const element = await mount(`<v-list ${BOX} layout="table"></v-list>`, {
        items: makeItems(2000),
        groupBy,
        columns,
      });
      element.setSort('size', 'asc');
      const order = element.items.map(({ id }) => id);
      expect(Math.min(groupBy.calls, compare.calls)).to.be.at.least(2000);
      groupBy.calls = compare.calls = 0;
      element[name] = value;
      await element.updateComplete;
      expect([groupBy.calls, compare.calls]).to.eql([0, 0]);
      expect(element.items.map(({ id }) => id)).to.eql(order);
    });
  }

  it("sets up a page's own feature again only if it reads that setting, or does not say what it reads", async () => {
    const [steady, reader, silent] = [() => [], ({ overscan }) => [overscan], undefined].map((reads, place) => ({
      name: `own ${place}`,
      setup: counted(() => undefined),
      reads,
    }));
    const element = await mount(undefined, { items: makeItems(50), features: [steady, reader, silent] });
    for (const change of [{ gap: 3 }, { overscan: 7 }]) await Object.assign(element, change).updateComplete;
    expect([steady, reader, silent].map(({ setup }) => setup.calls)).to.eql([1, 2, 3]);
  });
});
