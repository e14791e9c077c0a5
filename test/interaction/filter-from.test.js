import { expect } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import 'v-list/element';
import { expectAccessible } from '../helpers/axe.js';
import { click, press, type } from '../helpers/input.js';
import { mount, record } from '../helpers/lists.js';
import { add, frames, itInChromium, openPage, serve, spy, until } from '../helpers/page.js';
import { rowAt, textsOf } from '../helpers/view.js';

const BOX = 'style="width:400px;height:300px"';
const items = [
  { id: 'oslo', name: 'Oslo', country: 'NO', capital: true, tags: ['port', 'ski'] },
  { id: 'bergen', name: 'Bergen', country: 'NO', capital: false, tags: ['port'] },
  { id: 'bern', name: 'Bern', country: 'CH', capital: true, tags: [] },
  { id: 'berlin', name: 'Berlin', country: 'DE', capital: true, tags: ['club'] },
  { id: 'tokyo', name: '東京', country: 'JP', capital: true, tags: ['port'] },
];
const ALL = items.map(({ name }) => name);
const FIELD = '<label>City <input id="q"></label>';
const FORM = `<form id="q"><input type="search" name="words" aria-label="Search">
  <select name="country"><option value="">Any<option>NO<option>CH</select>
  <input type="checkbox" name="capital"><input type="checkbox" name="tags" value="ski"><input type="checkbox" name="tags" value="club">
  <button type="reset">Reset</button><output for="cities"></output></form>`;

async function open(controls, attributes = BOX) {
  const element = await mount(`<div>${controls}<v-list id="cities" filter-from="q" ${attributes}></v-list></div>`, {
    items,
  });
  await frames();
  const find = (selector) => element.parentNode.querySelector(selector);
  return { element, find, field: find('input') };
}

function choose(control, value) {
  control.value = value;
  control.dispatchEvent(new Event('change', { bubbles: true }));
}

describe('filter-from', () => {
  it('follows an input', async () => {
    const { element, field } = await open(FIELD);
    field.focus();
    await type('ber');
    expect([textsOf(element), element.getFilter()]).to.eql([['Bergen', 'Bern', 'Berlin'], 'ber']);
    await press('Backspace', 'Backspace', 'Backspace');
    expect(textsOf(element)).to.eql(ALL);
  });

  it('follows a form of facets, tells its output, and follows a reset', async () => {
    const { element, find, field } = await open(FORM);
    const state = () => [textsOf(element), find('output').value];
    expect(state()).to.eql([ALL, '5']);
    await click(find('[name=capital]'));
    expect(state()).to.eql([['Oslo', 'Bern', 'Berlin', '東京'], '4']);
    await click(find('[value=ski]'));
    await click(find('[value=club]'));
    expect(state()).to.eql([['Oslo', 'Berlin'], '2']);
    choose(find('select'), 'NO');
    expect(state()).to.eql([['Oslo'], '1']);
    field.focus();
    await type('x');
    expect(state()).to.eql([[], '0']);
    await click(find('button'));
    await until(() => element.total === 5);
    await until(() => find('output').value === '5');
    element.appendItems(Array.from({ length: 1500 }, (_, id) => ({ id, name: 'Town' })));
    expect(find('output').value).to.equal('1,505');
  });

  it('empties its output while a server has failed to answer the search', async () => {
    const { element, find, field } = await open(FORM);
    const refusal = Object.assign(new Error('down'), { retryAfter: Infinity });
    element.adapter = { read: async ({ filter }) => (filter ? Promise.reject(refusal) : { items, total: 5 }) };
    await until(() => element.total === 5);
    field.focus();
    await type('x');
    await until(() => element.matches(':state(error)'));
    expect(find('output').value).to.equal('');
    await press('Backspace');
    await until(() => find('output').value === '5');
  });

  it('follows what a script assigns to its controls, with no event', async () => {
    const { element, find, field } = await open(FORM);
    for (const [control, name, value, total] of [
      [field, 'value', 'ber', 3],
      [find('[name=capital]'), 'checked', true, 2],
      [find('select').options[2], 'selected', true, 1],
      [find('select'), 'value', '', 2],
      [field, 'value', '', 4],
    ]) {
      control[name] = value;
      await frames(1);
      expect([element.total, find('output').value]).to.eql([total, `${total}`]);
    }
  });

  it('takes a number field for text, unless it has the name of a field', async () => {
    for (const [name, expected] of [
      ['', [1, 12]],
      ['name="size"', [1]],
    ]) {
      const markup = `<div><input id="q" type="number" value="1" ${name}><v-list filter-from="q"></v-list></div>`;
      const element = await mount(markup, { itemText: 'size', items: [1, 12, 3].map((size) => ({ size })) });
      expect(element.items.map(({ size }) => size)).to.eql(expected);
      element.parentNode.remove();
    }
  });

  it('lets a form be submitted that closes its dialog', async () => {
    const { find } = await open('<dialog open><form id="q" method="dialog"><input type="search"></form></dialog>');
    find('form').requestSubmit();
    expect(find('dialog').open).to.equal(false);
  });

  it('follows controls that come later, or are replaced', async () => {
    spy(console, 'warn', null);
    const { element } = await open('');
    const field = add('<input id="q" value="oslo">');
    await frames(1);
    expect(textsOf(element)).to.eql(['Oslo']);
    field.remove();
    add('<form id="q"><input type="radio" name="country" value="CH" checked></form>');
    await frames(1);
    expect(textsOf(element)).to.eql(['Bern']);
  });

  it('follows what Back restores', async () => {
    const other = await serve('<p>Elsewhere', { name: 'other.html', 'content-type': 'text/html' });
    const frame = await openPage(`<script type="module" src="/dist/auto/v-list.js"></script>
      <input id="q" name="q"><a href="${other}">Away</a><v-list filter-from="q" items='${JSON.stringify(items)}'></v-list>`);
    const find = (selector) => frame.contentDocument.querySelector(selector);
    await until(() => find('v-list').total === 5);
    find('input').focus();
    await type('bern');
    find('a').click();
    await until(() => find('p') && frame.contentDocument.readyState === 'complete');
    await frames();
    frame.contentWindow.history.back();
    await until(() => find('input')?.value === 'bern' && find('v-list').total === 1);
    expect(textsOf(find('v-list'))).to.eql(['Bern']);
  });

  it('lets Up, Down and Enter work an interactive list from the input', async () => {
    const { element, field } = await open(FIELD, `${BOX} selection="single"`);
    const activations = record(element, 'item:activate');
    field.focus();
    await type('ber');
    await press('ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowUp');
    expect(field.getAttribute('aria-activedescendant')).to.equal(rowAt(element, 1).id);
    await press('Enter');
    expect([element.value, activations.map(({ item }) => item.name), document.activeElement === field]).to.eql([
      'bern',
      ['Bern'],
      true,
    ]);
  });

  it('leaves to an input method the Enter that Safari sends after a composition', async () => {
    const { element, field } = await open(FIELD, `${BOX} selection="single"`);
    const activations = record(element, 'item:activate');
    field.focus();
    await press('ArrowDown');
    const countAfter = (keyCode) => {
      field.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', keyCode, bubbles: true, cancelable: true }));
      return activations.length;
    };
    expect([229, 13].map(countAfter)).to.eql([0, 1]);
  });

  it('does not warn again of an unknown id when the list comes back to the page', async () => {
    const warnings = spy(console, 'warn', null);
    const { element } = await open('');
    await until(() => warnings.length);
    const { parentNode } = element;
    element.remove();
    await frames();
    parentNode.append(element);
    await frames(3);
    expect(warnings).to.have.length(1);
  });

  it('warns once of an unknown id and of an unknown facet, with the nearest name', async () => {
    const warnings = spy(console, 'warn', null);
    await open('<input id="qq">');
    const { element, find } = await open('<form id="q"><select name="contry"><option>NO<option>CH</select></form>');
    choose(find('select'), 'CH');
    await frames();
    expect(textsOf(element)).to.eql(ALL);
    const texts = warnings.map(([text]) => text);
    expect(texts[0]).to.include('"q"').and.include('Did you mean "qq"?');
    expect(
      texts.slice(1).filter((text) => text.includes('"contry"') && text.includes('Did you mean "country"?')),
    ).to.have.length(2);
    expect(texts).to.have.length(3);
  });
});

describe('a combobox', () => {
  const isOpen = (element) => element.matches(':popover-open');

  it('opens under its input as the reader types, and fills it on Enter', async () => {
    const { element, field } = await open(FIELD, 'popover selection="single"');
    expect([field.role, field.ariaExpanded, field.ariaAutoComplete, field.getAttribute('aria-controls')]).to.eql([
      'combobox',
      'false',
      'list',
      'cities',
    ]);
    field.focus();
    await type('ber');
    await frames();
    expect([isOpen(element), field.ariaExpanded, textsOf(element)]).to.eql([
      true,
      'true',
      ['Bergen', 'Bern', 'Berlin'],
    ]);
    const [box, fieldBox] = [element, field].map((each) => each.getBoundingClientRect());
    expect([box.top - fieldBox.bottom, box.left - fieldBox.left].map(Math.abs).every((gap) => gap < 6)).to.equal(true);
    await press('ArrowDown', 'ArrowDown');
    expect(document.getElementById(field.getAttribute('aria-activedescendant')).textContent).to.equal('Bern');
    await expectAccessible(element.parentNode);
    await press('Enter');
    expect([isOpen(element), field.value, element.value, document.activeElement === field]).to.eql([
      false,
      'Bern',
      'bern',
      true,
    ]);
    expect([field.ariaExpanded, field.getAttribute('aria-activedescendant')]).to.eql(['false', null]);
  });

  it('opens on Down, closes and then clears on Escape, and takes a click with the focus in place', async () => {
    const { element, field } = await open(FIELD, 'popover');
    field.focus();
    await type('o');
    await press('Escape');
    expect([isOpen(element), field.value]).to.eql([false, 'o']);
    await press('Escape');
    expect(field.value).to.equal('');
    await press('ArrowDown');
    await frames();
    expect([isOpen(element), textsOf(element, '[aria-selected=true]')]).to.eql([true, ['Oslo']]);
    await click(rowAt(element, 3));
    expect([isOpen(element), field.value, document.activeElement === field]).to.eql([false, 'Berlin', true]);
    await click(field);
    await frames();
    expect(isOpen(element)).to.equal(true);
    await press('Tab');
    expect(isOpen(element)).to.equal(false);
  });

  it('has no value but the one that its field shows', async () => {
    const { element, field } = await open(FIELD, 'popover selection="single" value="bern"');
    await until(() => field.value === 'Bern');
    element.value = 'oslo';
    await until(() => field.value === 'Oslo');
    field.focus();
    await type('x');
    expect(element.getSelected()).to.eql([]);
    await press('Escape', 'Escape', 'ArrowDown', 'Enter');
    expect([field.value, element.getSelected()]).to.eql(['Oslo', ['oslo']]);
    await press('Escape');
    expect([field.value, element.getSelected()]).to.eql(['', []]);
  });

  it('shows its first value when the items come later', async () => {
    const { element, field } = await open(FIELD, 'popover selection="single" value="rome"');
    element.items = [{ id: 'rome', name: 'Rome' }];
    await until(() => field.value === 'Rome');
  });

  itInChromium('leaves keys and half-typed words to an input method', async () => {
    const { element, field } = await open(FIELD, 'popover');
    const activations = record(element, 'item:activate');
    field.focus();
    await executeServerCommand('compose', { text: 'とうきょう' });
    await press('ArrowDown');
    expect([element.total, field.hasAttribute('aria-activedescendant')]).to.eql([5, false]);
    await executeServerCommand('compose', { text: '東京', isDone: true });
    await frames();
    expect([textsOf(element), isOpen(element), activations]).to.eql([['東京'], true, []]);
  });
});
