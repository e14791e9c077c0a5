import { expect } from '@open-wc/testing';
import { createList, withExtras } from 'v-list';
import 'v-list/element';
import { press, still, type, wheel } from '../helpers/input.js';
import { build, container, makeItems, mount, record } from '../helpers/lists.js';
import { add, afterTest, until } from '../helpers/page.js';
import { rowAt, viewportOf } from '../helpers/view.js';

const askForMenu = (row) =>
  row.dispatchEvent(new MouseEvent('contextmenu', { bubbles: true, composed: true, button: 2 }));
const withLinks = { item: { template: (item) => `<a href="#${item.id}">${item.name}</a>` } };

function created(config = {}) {
  const item = { height: 40, template: (each) => each.name, ...config.item };
  const list = createList({ container: container(), items: makeItems(1000), ...config, item });
  afterTest(() => list.destroy());
  return list;
}

for (const [name, make] of Object.entries({
  vlist: build,
  'vlist with withExtras': (config) => build(config, withExtras()),
  createList: created,
}))
  describe(`a list from ${name}`, () => {
    it('is one Tab stop but for the row of its cursor', async () => {
      const list = make(withLinks);
      const after = add('<button>After</button>');
      list.setCursor(2);
      viewportOf(list).focus();
      await press('Tab');
      expect(document.activeElement.hash).to.equal('#2');
      await press('Tab');
      expect(document.activeElement === after).to.equal(true);
    });

    it('types ahead by what its rows show', async () => {
      const items = ['Peru', 'Spain', 'Chad'].map((country, id) => ({ id, code: ['CH', 'XY', 'TD'][id], country }));
      const list = make({ items, item: { template: (item) => item.country } });
      list.setCursor(0);
      viewportOf(list).focus();
      const moves = record(list, 'focus:change');
      await type('ch');
      expect(moves.at(-1).index).to.equal(2);
    });

    it('tells of a context menu, and of the items that came while the reader was away', () => {
      const list = make({ follow: true });
      const [menus, changes] = [record(list, 'item:contextmenu'), record(list, 'follow:change')];
      list.scrollToIndex(0);
      askForMenu(rowAt(list, 1));
      list.appendItems([{ id: 'new', name: 'New' }]);
      expect([menus.map(({ index }) => index), changes.at(-1)]).to.eql([[1], { following: false, unseen: 1 }]);
    });

    it("moves sideways by a plain wheel with scroll.wheel: 'any'", async () => {
      const list = make({ orientation: 'horizontal', item: { width: 100 }, scroll: { wheel: 'any' } });
      await wheel(viewportOf(list), 120);
      await until(() => list.getScrollPosition() > 0);
      await still(() => list.getScrollPosition());
      expect(Math.abs(viewportOf(list).scrollLeft)).to.be.above(0);
    });
  });

describe('withExtras', () => {
  it("leaves a user's own setCursor alone", () => {
    const own = { name: 'own', setup: ({ methods }) => methods.set('setCursor', () => 'mine') };
    expect(build({}, own, withExtras()).setCursor(1)).to.equal('mine');
  });

  it('adds nothing twice to the element', async () => {
    const element = await mount('<v-list style="height:300px"></v-list>', {
      items: makeItems(9),
      features: [withExtras()],
    });
    const menus = record(element, 'item:contextmenu');
    askForMenu(rowAt(element, 1));
    expect(menus).to.have.length(1);
  });
});
