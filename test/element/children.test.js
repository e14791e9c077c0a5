import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { html, render } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import 'v-list/element';
import { press, still, wheel } from '../helpers/input.js';
import { makeItems, mount } from '../helpers/lists.js';
import { add, afterTest, everyFrame, frames, isWebKit, serve, spy, until } from '../helpers/page.js';
import { holdsForAll } from '../helpers/random.js';
import { allIn, expectAligned, expectSound, holdTop, rowsOf, textsOf, viewportOf } from '../helpers/view.js';

const BOX = 'style="width:600px;height:400px"';
const figure = (id) =>
  `<figure id="n${id}" data-kind="${id % 3}" data-rank="${id}" style="margin:0;height:50px">Item ${id}</figure>`;
const figures = (count) => Array.from({ length: count }, (_, id) => figure(id)).join('\n');
const create = (id) => document.createRange().createContextualFragment(figure(id)).firstChild;
const list = (count = 1000, attributes = '', properties = {}) =>
  mount(`<v-list ${BOX} ${attributes}>${figures(count)}</v-list>`, properties);
const idsOf = (elements) => [...elements].map(({ id }) => id);
const ALL = makeItems(1000).map(({ id }) => `n${id}`);

/** Comments hold the places of drawn children under a sort, and in WebKit, where a scroll would else be stopped. */
function figuresInMarkup(element) {
  if (!isWebKit && !element.sortBy) return allIn(element, 'figure');
  const figureAt = (node) =>
    node instanceof Comment
      ? allIn(element, `[data-vlist-home="${node.data}"]`)
      : node.localName === 'figure'
        ? node
        : node.matches?.('[data-child]')
          ? [...node.querySelectorAll('figure:not([data-vlist-home])')]
          : [];
  const found = [...element.childNodes].flatMap(figureAt);
  expect(found).to.have.length(allIn(element, 'figure').length);
  return found;
}

/** The items, the markup and the rows all agree with `ids`. */
function expectWhole(element, ids) {
  const rankOf = (id) => element.querySelector(`#${id}`).dataset.rank;
  const shown = element.sortBy ? ids.toSorted((one, other) => rankOf(other) - rankOf(one)) : ids;
  expect([idsOf(element.allItems), idsOf(element.items)]).to.eql([ids, shown]);
  expect(idsOf(figuresInMarkup(element))).to.eql(ids);
  for (const row of rowsOf(element)) expect(idsOf(row.children)).to.eql([shown[row.dataset.index]]);
  expectSound(element, { text: false });
  expect(element.errors ?? []).to.eql([]);
}

describe('children as items', () => {
  const COPIES = {
    cloneNode: (element) => element.cloneNode(true),
    outerHTML: (element) => document.createRange().createContextualFragment(element.outerHTML).firstChild,
  };
  for (const [how, copyOf] of Object.entries(COPIES)) {
    for (const [title, properties] of Object.entries({
      'in their own order': {},
      'gathered into groups': { groupBy: (child) => child.dataset.kind },
      'put into rows by a template': { template: (child) => child },
    })) {
      it(`are all in a copy by ${how}, once and in order, when ${title}`, async () => {
        const element = await list(1000, '', properties);
        element.scrollToIndex(330);
        expectAligned(element, 330, 'start', allIn(element, '.vlist-group-header')[0]?.offsetHeight);
        const copy = add('<div></div>').appendChild(copyOf(element));
        await copy.updateComplete;
        expectWhole(copy, ALL);
        expect(allIn(copy, '.vlist-group-header')).to.eql([]);
        expect(allIn(copy, '[data-vlist-home]')).to.have.length(isWebKit ? rowsOf(copy).length : 0);
      });
    }
  }

  it('are left as the page wrote them when the list is removed', async () => {
    const element = await list(1000, '', { groupBy: (child) => child.dataset.kind });
    element.scrollToIndex(330);
    element.groupBy = null;
    element.scrollToIndex(700);
    element.remove();
    await frames();
    expect(element.innerHTML).to.equal(figures(1000));
  });

  for (const sort of ['', 'sort-by="rank desc"'])
    it(`follow any DOM call and any method before the next paint ${sort}`, async () => {
      let seed = 14;
      const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
      const element = await list(60, sort);
      let ids = ALL.slice(0, 60);
      let next = 60;
      const pick = () => ids[Math.floor(random() * ids.length)];
      const node = (id) => element.querySelector(`#${id}`);
      const without = (id) => (ids = ids.filter((other) => other !== id));
      const put = (id, before) => ids.splice(before ? ids.indexOf(before) : ids.length, 0, id);
      const steps = [
        (id) => (node(id).remove(), without(id)),
        (id) => (element.removeChild(node(id)), without(id)),
        (id) => (element.removeItem(id), without(id)),
        (id, made) => (node(id).before(made), put(made.id, id)),
        (id, made) => (node(id).after(made), put(made.id, ids[ids.indexOf(id) + 1])),
        (id, made) => (element.insertBefore(made, node(id)), put(made.id, id)),
        (id, made) => {
          const index = element.getIndexById(id);
          element.insertItems(index, [made]);
          put(made.id, index ? id : ids[0]);
        },
        (id, made) => (node(id).replaceWith(made), put(made.id, id), without(id)),
        (id, made) => (element.replaceChild(made, node(id)), put(made.id, id), without(id)),
        (id) => node(id).replaceWith(node(id).cloneNode(true)),
        (id, made) => (element.append(made), put(made.id)),
        (id, made) => (element.appendItems([made]), put(made.id)),
        (id) => (element.append(node(id)), without(id), put(id)),
        (id) => (element.prepend(node(id)), without(id), ids.unshift(id)),
        (id, made) => (ids[ids.indexOf(id)] = node(id).id = made.id),
        () => element.replaceChildren(...ids.reverse().map(node)),
        () => element.scrollToIndex(Math.floor(random() * ids.length)),
      ];
      for (let turn = 0; turn < 400; turn++) {
        steps[Math.floor(random() * steps.length)](pick(), create(next++));
        if (random() < 0.3) continue;
        await element.updateComplete;
        await element.updateComplete;
        for (const row of rowsOf(element)) expect(row.children, `turn ${turn}`).to.have.length(1);
        expect(idsOf(figuresInMarkup(element)), `turn ${turn}`).to.eql(ids);
        expectWhole(element, ids);
      }
    });

  it('keep the place, the focus and typed text while others come and go', async () => {
    const element = await list();
    element.scrollToIndex(500);
    const field = element.querySelector('#n502').appendChild(document.createElement('input'));
    field.focus();
    await everyFrame(holdTop(element), () => {
      element.querySelector('#n3').remove();
      element.querySelector('#n499').remove();
      element.prepend(create(2000), create(2001), create(2002));
    });
    expect([document.activeElement === field, element.total]).to.eql([true, 1001]);
  });

  for (const sortBy of [undefined, 'rank desc'])
    it(`may be rendered by a Lit parent${sortBy ? ', and sorted' : ''}`, async () => {
      const parent = add('<div></div>');
      const draw = (ids, hasSlot) =>
        render(
          html`<v-list style="width:600px;height:400px" .sortBy=${sortBy}
            >${repeat(
              ids,
              (id) => id,
              (id) => html`<figure id=${id} data-rank=${id.slice(1)} style="margin:0;height:50px">${id}</figure>`,
            )}${hasSlot ? html`<p slot="empty">None</p>` : ''}</v-list
          >`,
          parent,
        );
      const orders = [ALL, ALL.slice(3), [...ALL].reverse(), ALL.filter((_, place) => place % 2), [], ALL];
      for (const [turn, ids] of orders.entries()) {
        draw(ids, turn % 2);
        await parent.firstElementChild.updateComplete;
        await frames(1);
        expectWhole(parent.firstElementChild, ids);
      }
    });

  it('move by exactly what the wheel asks for', async () => {
    const element = await list();
    for (let turn = 0; turn < 4; turn++) await wheel(viewportOf(element), 300);
    await until(() => element.getScrollPosition() > 1199);
    expectAligned(element, 24);
  });

  it('let a scroll that the browser animates run its course', async () => {
    const distances = [];
    for (const element of [await list(), await list(0, '', { items: makeItems(1000), itemHeight: 50 })]) {
      element.focus();
      await press('PageDown');
      await until(() => element.getScrollPosition() > 0);
      await still(() => element.getScrollPosition(), 10);
      distances.push(element.getScrollPosition());
    }
    expect(distances[0]).to.be.closeTo(distances[1], 1);
  });

  it("come to the top for the URL's fragment, at load or later", async () => {
    afterTest(() => history.replaceState(null, '', location.pathname + location.search));
    history.replaceState(null, '', '#n700');
    const element = await list();
    await frames();
    expectAligned(element, 700);
    location.hash = 'n150';
    await until(() => textsOf(element).includes('Item 150'));
    expectAligned(element, 150);
    element.scrollToIndex(0);
    add('<a href="#n150">Again</a>').click();
    await until(() => textsOf(element).includes('Item 150'));
  });

  it("come to the top for a new link's fragment before a stored place, and not so after a reload", async () => {
    afterTest(() => history.replaceState(null, '', location.pathname + location.search));
    afterTest(() => sessionStorage.removeItem('notes'));
    for (const [hash, expected] of [
      ['#', 0],
      ['#n700', 700],
      ['#n700', 300],
    ]) {
      history.replaceState(null, '', hash);
      const element = await list(1000, 'restore-key="notes"');
      await frames();
      expectAligned(element, expected);
      element.scrollToIndex(300);
      element.remove();
      await frames(1);
    }
  });

  it('fetch lazy pictures only near the view, and fit them to their lanes', async () => {
    const picture = '<svg xmlns="http://www.w3.org/2000/svg" width="900" height="600"/>';
    const url = await serve(picture, { name: 'picture.svg', 'content-type': 'image/svg+xml' });
    const element = await mount(`<v-list ${BOX} layout="masonry" columns="3"></v-list>`);
    element.innerHTML = makeItems(600).map(({ id }) => `<img loading="lazy" alt="" src="${url}?${id}">`).join(''); // prettier-ignore
    await until(() => rowsOf(element).length && allIn(element, '.vlist-item img').every((image) => image.naturalWidth));
    await frames(10);
    expect(allIn(element, 'img').filter((image) => image.naturalWidth).length).to.be.below(80);
    expect([...new Set(allIn(element, '.vlist-item img').map((image) => image.offsetWidth))]).to.eql([200]);
  });
});

describe('a few changes to many children', () => {
  it('cost what they touch', async () => {
    const element = await list(5000, '', { filter: (child) => child.id !== 'n4000' });
    const children = element.allItems;
    const calls = spy(Element.prototype, 'matches');
    for (const [change, total] of [
      [() => element.append(create(5000)), 5000],
      [() => element.prepend(create(5001), create(5002)), 5002],
      [() => children[1].remove(), 5001],
      [() => children[3000].after(children[2000]), 5001],
      [() => (children[4000].id = 'shown'), 5002],
      [() => element.appendItems([create(5003)]), 5003],
    ]) {
      calls.length = 0;
      change();
      await frames();
      expect([element.total, calls.length < 1000], `${change}`).to.eql([total, true]);
    }
  });

  const someChange = fc.tuple(
    fc.constantFrom('append', 'before', 'remove', 'move', 'clone', 'method'),
    fc.nat(),
    fc.nat(),
  );
  holdsForAll(
    'leave the items as the page has them',
    25,
    fc.asyncProperty(
      fc.array(fc.array(someChange, { maxLength: 5 }), { minLength: 4 }),
      fc.constantFrom({}, { sortBy: 'id desc' }, { template: (child) => child.id }),
      async (turns, properties) => {
        const element = await list(30, '', properties);
        let children = [...element.allItems];
        let made = 100;
        const put = (child, next) => {
          children = children.filter((each) => each !== child);
          children.splice(next ? children.indexOf(next) : Infinity, 0, child);
          element.insertBefore(child, next);
        };
        const drop = (child) => (children = children.filter((each) => each !== child));
        const changes = {
          append: () => put(create(made++), null),
          before: (child) => put(create(made++), child),
          remove: (child) => drop(element.removeChild(child)),
          move: (child, next) => child === next || put(child, next),
          clone(child) {
            const twin = create(child.id.slice(1));
            children[children.indexOf(child)] = twin;
            element.replaceChild(twin, child);
          },
          method: (child) => element.removeItem(child.id) && drop(child),
        };
        for (const turn of turns) {
          for (const [name, ...numbers] of turn)
            changes[name](...numbers.map((each) => children[each % children.length]));
          await null;
          await element.updateComplete;
          expect(
            element.allItems.map((child) => children.indexOf(child)).join(),
            `${turn.join(' ')} ${Object.keys(properties)}`,
          ).to.equal([...children.keys()].join());
        }
        element.remove();
      },
    ),
  );
});

describe('rows that someone else takes away', () => {
  const ROW = '<template><p style="margin:0;height:40px">{{name}}</p></template>';
  for (const [title, disturb] of Object.entries({
    'all but the template go': (element) => element.replaceChildren(element.firstElementChild),
    'one goes': (element) => rowsOf(element)[5].remove(),
    'one is made into a slot': (element) => {
      const row = element.querySelector(':scope > [slot=rows]');
      for (const name of row.getAttributeNames()) row.removeAttribute(name);
      Object.assign(row, { slot: 'empty', textContent: 'None' });
    },
    'the markup is parsed again': (element) => (element.innerHTML += ''),
  })) {
    it(`are back before the next paint when ${title}`, async () => {
      const element = await mount(`<v-list ${BOX}>${ROW}</v-list>`, { items: makeItems(1000) });
      element.scrollToIndex(500);
      const held = holdTop(element);
      await everyFrame(
        () => (held(), expectSound(element)),
        () => disturb(element),
      );
      expect(element.querySelector('[slot=empty]')?.textContent).to.equal(title.includes('slot') ? 'None' : undefined);
    });
  }
});

describe('children with another feature', () => {
  it('count toward max-items, however the page adds them', async () => {
    const element = await list(10, 'max-items="10"');
    const expectIds = async (first) => {
      await frames(1);
      const ids = makeItems(10, first).map(({ id }) => `n${id}`);
      expect([idsOf(element.items), idsOf(allIn(element, 'figure')).sort()]).to.eql([ids, ids.toSorted()]);
    };
    element.append(create(10), create(11));
    await expectIds(2);
    element.prepend(create(1));
    await expectIds(1);
    element.innerHTML = figures(30);
    await expectIds(20);
  });

  for (const attributes of ['', 'sort-by="rank"']) {
    it(`are not taken to have changed when a table measures its columns in their rows: ${attributes}`, async () => {
      const columns = [{ key: 'text', cell: (child) => child.textContent }];
      const element = await list(50, `layout="table" ${attributes}`, { columns });
      element.append(create(50));
      await element.updateComplete;
      expect([element.total, textsOf(element)[0], element.errors]).to.eql([51, 'Item 0', []]);
    });
  }

  it('are filtered again when one changes deep inside what a template has drawn', async () => {
    const element = await list(5, 'filter="item"', {
      template: (child) => html`<section><div>${child}</div></section>`,
    });
    await frames(1);
    element.items[1].firstChild.data = 'Other';
    await until(() => element.total === 4);
  });
});

describe('an item that is no node, among children', () => {
  it('can have the row of a child that has gone', async () => {
    const list = await mount('<v-list style="height:200px"><p id="a">a</p><p id="b">b</p></v-list>');
    list.removeItem('a');
    list.appendItems(['text']);
    // This comes before any wait, since the page would hang over such a row.
    expect(textsOf(list, '[data-child]')).to.eql(['b']);
    list.append(Object.assign(document.createElement('p'), { id: 'c', textContent: 'c' }));
    await frames();
    expect([textsOf(list), list.textContent]).to.eql([['b', 'text', 'c'], 'btextc']);
  });

  it('keeps its place when the page changes the child after it, or appends one', async () => {
    const list = await mount('<v-list style="height:200px"><p id="a">a</p><p id="b">b</p></v-list>');
    list.insertItems(1, ['one']);
    list.appendItems(['two']);
    await frames();
    list.items[2].id = 'other';
    await frames();
    list.append(Object.assign(document.createElement('p'), { textContent: 'c' }));
    await frames();
    expect(textsOf(list)).to.eql(['a', 'one', 'b', 'two', 'c']);
  });
});
