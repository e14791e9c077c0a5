import { expect } from '@open-wc/testing';
import { html } from 'lit';
import 'v-list/element';
import { expectAccessible } from '../helpers/axe.js';
import { about, detailOf, drawnDetails, expectDetails, toggleOf } from '../helpers/details.js';
import { click, press, type } from '../helpers/input.js';
import { makeItems, mount, pagedAdapter, record } from '../helpers/lists.js';
import { everyFrame, frames, until } from '../helpers/page.js';
import { headerOf, keysIn } from '../helpers/tables.js';
import { isLoaded, rowAt, textsOf, viewportOf } from '../helpers/view.js';

const TOGGLE = '<button data-toggle="detail">More</button>';
const COLUMNS = '<template data-column="name"></template><template data-column="size"></template>';
const FORM = `<template data-detail><label>Note on {{name}} <input></label>${TOGGLE}</template>`;
const ROW = `<template>{{name}} ${TOGGLE}</template>`;

async function open(attributes, content, properties) {
  const element = await mount(
    `<form><v-list aria-label="Orders" style="width:500px;height:400px" ${attributes}>${content}</v-list>
      <button id="after">After</button></form>`,
    { items: makeItems(200), ...properties },
  );
  await frames(1);
  return element;
}

describe('details on the element', () => {
  it('open by a click in a column of toggles, after that of checkboxes', async () => {
    const element = await open('layout="table" checkboxes item-height="40"', COLUMNS + FORM);
    const [toggles, clicks] = [record(element, 'detail-toggle'), record(element, 'item:click')];
    expect(keysIn(rowAt(element, 0))).to.eql(['$select', '$detail', 'name', 'size']);
    await click(toggleOf(element, 2));
    expectDetails(element, [2]);
    expect(toggles).to.eql([{ item: element.items[2], id: 2, open: true }]);
    expect(toggleOf(element, 2).ariaExpanded).to.equal('true');
    expect(document.getElementById(toggleOf(element, 2).getAttribute('aria-controls')).textContent).to.include(
      'Item 2',
    );
    await click(detailOf(element, 2));
    expect([element.selected, clicks.length], 'a click in a detail is none on its item').to.eql([[], 1]);
    await click(detailOf(element, 2).querySelector('button'));
    expect([element.openDetails, toggleOf(element, 2).ariaExpanded]).to.eql([[], 'false']);
  });

  it('have no column where a cell has a toggle, and get it when that column goes', async () => {
    const byMarkup = await open(
      'layout="table"',
      `<template data-column="name"><button data-if="rare" data-toggle="detail"></button></template>${FORM}`,
    );
    expect(keysIn(headerOf(byMarkup))).to.eql(['name']);
    byMarkup.remove();

    const element = await open('layout="table"', FORM, { items: [] });
    await everyFrame(
      () => expect(keysIn(headerOf(element))).to.eql(['name', 'size']),
      () => Object.assign(element, { items: makeItems(50), columns: ['name', { key: 'size', cell: () => TOGGLE }] }),
    );
    toggleOf(element, 1).click();
    expectDetails(element, [1]);
    element.updateColumns(['name']);
    expect(keysIn(rowAt(element, 0))).to.eql(['$detail', 'name']);
  });

  it('can be given, changed and taken away at any time', async () => {
    const element = await open('layout="table" open-details="[1]" item-height="40"', COLUMNS);
    const length = viewportOf(element).scrollHeight;
    const set = (properties) => Object.assign(element, properties).updateComplete;
    await set({ detail: (item, index) => html`<b>${item.name} at ${index}</b>`, words: { details: 'Mehr' } });
    expect([textsOf(element, '.vlist-detail'), toggleOf(element, 0).ariaLabel]).to.eql([['Item 1 at 1'], 'Mehr']);
    await set({ detail: about, openDetails: ['2', 3] });
    expectDetails(element, [2, 3]);
    await set({ layout: 'list', interactive: true });
    expectDetails(element, [2, 3]);
    await set({ layout: 'table' });
    await expectAccessible(element);
    element.scrollToIndex(100);
    await set({ detail: null });
    expect(keysIn(headerOf(element))).to.eql(['name', 'size']);
    expect([viewportOf(element).scrollHeight, element.errors]).to.eql([length, []]);
  });

  it('come back with `restore-key`, in place of those that the markup opens', async () => {
    const attributes = `restore-key="details-${Math.random()}" open-details="[1]"`;
    const first = await open(attributes, ROW + FORM);
    first.openDetails = [2];
    await first.updateComplete;
    first.remove();
    await frames();
    expectDetails(await open(attributes, ROW + FORM), [2]);
  });

  it('close for another source', async () => {
    const element = await open('', ROW + FORM, { adapter: pagedAdapter(100), openDetails: [1] });
    await until(() => detailOf(element, 1));
    element.adapter = pagedAdapter(100);
    await until(() => element.total && isLoaded(element));
    expect([element.openDetails, drawnDetails(element)]).to.eql([[], []]);
  });

  it('are refused by name in other layouts, where the list goes on without them', async () => {
    for (const attribute of ['layout="grid"', 'layout="masonry"', 'orientation="horizontal"']) {
      const element = await open(attribute, ROW + FORM);
      expect(element.errors.map(({ error }) => error.message).join()).to.include(
        `details cannot be combined with ${attribute}`,
      );
      expect(rowAt(element, 0).textContent).to.include('Item 0');
    }
  });

  it('hold another list, whose rows, keys and toggles are its own', async () => {
    const inner = `<v-list items="{{lines}}" layout="table" interactive aria-label="Lines" style="max-height:150px">
      ${COLUMNS}<template data-detail>Line {{name}}</template></v-list>`;
    const items = makeItems(50).map((item) => ({ ...item, lines: makeItems(20, 1000) }));
    const element = await open(
      'layout="table" selection="single"',
      `${COLUMNS}<template data-detail>${inner}</template>`,
      { items },
    );
    element.toggleDetail(1);
    const nested = element.querySelector('v-list');
    await until(() => rowAt(nested, 0) && detailOf(element, 1).offsetHeight > 150);
    await frames();
    await click(toggleOf(nested, 1000));
    nested.focus();
    await press('ArrowDown', 'Enter');
    expect([nested.openDetails, element.openDetails, element.selected]).to.eql([[1000, 1001], [1], []]);
    expect(rowAt(element, 1).nextElementSibling.nextElementSibling.getBoundingClientRect().top).to.be.closeTo(
      detailOf(element, 1).getBoundingClientRect().bottom,
      1,
    );
    element.prependItems(makeItems(1, -1));
    expect([element.querySelector('v-list'), nested.openDetails.length]).to.eql([nested, 2]);
    await expectAccessible(element);
  });

  it('open under children, and come back when the page takes one out', async () => {
    const children = makeItems(50).map(({ id, name }) => `<p data-id="c${id}" style="margin:0">${name}</p>`);
    const markup = `<v-list style="height:300px"><template data-detail>More</template>${children.join('')}</v-list>`;
    const element = await mount(markup, { openDetails: ['c1', 'c3'] });
    await frames();
    expectDetails(element, ['c1', 'c3']);
    [...element.children].find((child) => child.contains(detailOf(element, 'c1'))).remove();
    await frames();
    expectDetails(element, ['c1', 'c3']);
    expect(element.total).to.equal(50);
  });

  it('work by keys in a grid', async () => {
    const element = await open('layout="table" interactive', COLUMNS + FORM);
    element.focus();
    element.setCursor(0);
    await press('Enter', 'ArrowDown', ' ');
    expect(element.openDetails).to.eql([0, 1]);
    await press('Tab');
    expect(document.activeElement).to.equal(detailOf(element, 1));
    await press('Tab');
    await type('a b');
    await press('ArrowUp', 'Home', 'Escape', 'ArrowUp', 'Enter');
    expect([detailOf(element, 1).querySelector('input').value, element.openDetails]).to.eql(['a b', [1]]);
    await press('ArrowDown', 'Tab', 'Tab', 'Tab', 'Enter');
    expect([element.openDetails, element.shadowRoot.activeElement]).to.eql([[], viewportOf(element)]);
    await press('Tab');
    expect(document.activeElement.id).to.equal('after');
  });

  for (const [direction, opens, closes] of [
    ['ltr', 'ArrowRight', 'ArrowLeft'],
    ['rtl', 'ArrowLeft', 'ArrowRight'],
  ]) {
    it(`work by keys in an interactive list (${direction})`, async () => {
      const element = await open(`selection="single" dir="${direction}"`, ROW + FORM);
      const activated = record(element, 'item:activate');
      element.focus();
      element.setCursor(0);
      await press(opens, opens, 'ArrowDown', opens, 'Enter');
      expect([element.openDetails, element.selected, activated.length]).to.eql([[0, 1], [1], 1]);
      await press(closes);
      expect([0, 1].map((index) => rowAt(element, index).ariaExpanded)).to.eql(['true', 'false']);
    });
  }

  it('are in the order of Tab in a plain list, and give the focus back as they close', async () => {
    const element = await open('', ROW + FORM);
    toggleOf(element, 0).focus();
    await press('Enter', 'Tab');
    expect(document.activeElement).to.equal(detailOf(element, 0).querySelector('input'));
    await press('Tab', 'Enter');
    expect([element.openDetails, document.activeElement]).to.eql([[], toggleOf(element, 0)]);
  });

  for (const attributes of ['', 'selection="multiple" required', 'layout="table"', 'layout="table" checkboxes']) {
    it(`pass axe (${attributes || 'a plain list'})`, async () => {
      const content = (attributes.includes('table') ? COLUMNS : ROW) + FORM;
      await expectAccessible(
        await open(`${attributes} open-details="[0,2]" group-by="kind"`, content, { items: makeItems(4) }),
      );
    });
  }
});
