import { expect } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import 'v-list/element';
import { expectAccessible } from '../helpers/axe.js';
import { click, middleOf, press, touchQuickly, type } from '../helpers/input.js';
import { makeItems, manualAdapter, mount, record } from '../helpers/lists.js';
import { frames, itInChromium, openPage, serve, until } from '../helpers/page.js';
import { activeText, CITIES, isOpen, mountPicker } from '../helpers/picker.js';
import { rowAt, textsOf, viewportOf, visibleRows } from '../helpers/view.js';

async function pick(field, text) {
  field.focus();
  await type(text);
  await press('ArrowDown', 'Enter');
}

describe('a picker', () => {
  it('lets an edit of the chosen name stand', async () => {
    const { field, state, sent } = await mountPicker();
    await pick(field, 'trom');
    expect(state()).to.eql(['Tromsø', 'tromso']);
    await press('Control+a');
    await type('oslo');
    expect(state()).to.eql(['oslo']);
    await press('ArrowDown', 'Enter', 'Backspace', 'Enter');
    expect([state(), sent]).to.eql([['Osl'], [[]]]);
    await type('o');
    await press('Enter');
    expect(sent).to.eql([[], ['oslo']]);
  });

  it('opens on the first match after another text has taken the place of the choice', async () => {
    const { element, field, state } = await mountPicker('value="bern"');
    await click(field);
    await until(() => activeText(field) === 'Bern');
    field.select();
    await type('os');
    await until(() => element.total === 1);
    await press('Escape', 'ArrowDown', 'Enter');
    expect(state()).to.eql(['Oslo', 'oslo']);
  });

  it('takes no whole name that two options have', async () => {
    const items = [...CITIES, { id: 'georgia', name: 'Rome' }];
    const { field, state } = await mountPicker('', { properties: { items } });
    field.focus();
    await type('Rome');
    await press('Tab');
    expect(state()).to.eql(['Rome']);
  });

  it('opens again on all options, with the chosen one in view, however long the list', async () => {
    const { element, field, state } = await mountPicker('sort-by="size"', { properties: { items: makeItems(30_000) } });
    await pick(field, '21007');
    await until(() => field.value === 'Item 21007');
    for (const open of [() => press('ArrowDown'), () => click(field), () => element.showPopover()]) {
      await open();
      await until(() => element.total === 30_000 && activeText(field));
      await frames();
      expect(visibleRows(element).map(({ id }) => id)).to.include('21007');
      expect(activeText(field)).to.equal('Item 21007');
      await press('Escape');
    }
    expect(state()).to.eql(['Item 21007', '21007']);
  });

  it('resets at once, wherever its field stands', async () => {
    for (const [attributes, expected] of [
      ['', ['']],
      ['value="bern"', ['Bern', 'bern']],
    ]) {
      const { element, form, field, state } = await mountPicker(attributes);
      for (const move of ['append', 'prepend']) {
        form[move](element);
        element.value = 'oslo';
        await frames(1);
        form.reset();
        expect([state(), element.total]).to.eql([expected, 6]);
        await frames(1);
        expect([state(), isOpen(element), field.ariaExpanded]).to.eql([expected, false, 'false']);
      }
      form.remove();
    }
  });

  it('follows its item as that is renamed or pruned, and shows an id that no item has', async () => {
    const { element, state } = await mountPicker('value="bern"');
    element.updateItemById('bern', { name: 'Berne' });
    expect(state()).to.eql(['Berne', 'bern']);
    element.value = 'nowhere';
    expect(state()).to.eql(['nowhere', 'nowhere']);
    await Object.assign(element, { value: 'oslo', pruneSelection: true, items: CITIES.slice(1) }).updateComplete;
    expect(state()).to.eql(['']);
  });

  it("keeps the page's own wording of a pick", async () => {
    const { element, field, state } = await mountPicker();
    element.addEventListener('change', () => element.value && (field.value += ', Norway'));
    await pick(field, 'osl');
    await frames();
    expect([state(), element.total]).to.eql([['Oslo, Norway', 'oslo'], 6]);
  });

  it('says at its field that it is required', async () => {
    const { element, form, field, sent } = await mountPicker('required');
    const { validationMessage } = Object.assign(document.createElement('select'), { required: true });
    form.querySelector('button:not([type])').click();
    await until(() => document.activeElement === field);
    expect([sent, field.validationMessage, field.ariaRequired]).to.eql([[], validationMessage, 'true']);
    await pick(field, 'osl');
    expect(form.checkValidity()).to.equal(true);
    element.setCustomValidity('Too cold');
    field.blur();
    expect([element.reportValidity(), document.activeElement === field, field.validationMessage]).to.eql([
      false,
      true,
      'Too cold',
    ]);
    element.remove();
    await frames(1);
    expect([field.validity.valid, field.role]).to.eql([true, null]);
  });

  it('is disabled together with its field', async () => {
    const { element, form, field, state } = await mountPicker('value="oslo" required');
    element.disabled = true;
    expect([field.disabled, state(), form.checkValidity()]).to.eql([true, ['Oslo'], true]);
    element.disabled = false;
    await element.updateComplete;
    element.focus();
    expect([document.activeElement === field, state()]).to.eql([true, ['Oslo', 'oslo']]);
  });

  it('is not changed through a field that is readonly', async () => {
    const { element, field, state } = await mountPicker('value="bern"', { control: '<input id="q" readonly>' });
    await click(field);
    await press('ArrowDown', 'ArrowDown', 'Enter', 'Escape');
    expect([isOpen(element), state()]).to.eql([false, ['Bern', 'bern']]);
  });

  it('works with any kind of text field, and takes its name', async () => {
    const items = ['112', '911', '999'];
    for (const kind of ['tel', 'email', 'url', 'number']) {
      const control = `<span id="title">Number</span><input id="q" name="typed" type="${kind}" aria-labelledby="title">`;
      const { element, form, field } = await mountPicker('', { control, properties: { items } });
      field.focus();
      await type('9');
      expect([textsOf(element), viewportOf(element).ariaLabel]).to.eql([['911', '999'], 'Number']);
      await press('ArrowDown', 'Enter');
      expect(field.value).to.equal('911');
      form.remove();
    }
  });

  it('is a facet of another list by its choice, and not by its text', async () => {
    const { form, field } = await mountPicker();
    form.id = 'facets';
    const items = [
      { name: 'Opera', city: 'oslo' },
      { name: 'Oslo Bar', city: 'bern' },
    ];
    const places = await mount('<v-list filter-from="facets"></v-list>', { items });
    await pick(field, 'osl');
    await frames();
    expect(textsOf(places)).to.eql(['Opera']);
  });

  it('stays closed after a click, inside its label', async () => {
    const markup = '<label>City <input id="q"><v-list popover filter-from="q" selection="single"></v-list></label>';
    const element = await mount(markup, { items: CITIES });
    await click(element.previousSibling);
    await frames();
    await click(rowAt(element, 1));
    expect([isOpen(element), element.value, viewportOf(element).ariaLabel]).to.eql([false, 'bergen', 'City']);
  });

  for (const kind of ['text', 'search']) {
    it(`leaves Escape to a dialog once it is closed, in a ${kind} field`, async () => {
      const { element, field, state } = await mountPicker('value="oslo"', {
        control: `<input id="q" type="${kind}">`,
        around: (form) => `<dialog>${form}</dialog>`,
      });
      const dialog = element.closest('dialog');
      dialog.showModal();
      await click(field);
      await press('Escape');
      expect([isOpen(element), dialog.open]).to.eql([false, true]);
      await press('Escape');
      await until(() => !dialog.open);
      expect(state()).to.eql(['Oslo', 'oslo']);
    });
  }

  it('follows its field, turns upward where there is no room, and closes when the field goes', async () => {
    const { element, form, field } = await mountPicker();
    const gaps = () => {
      const [box, fieldBox] = [element, field].map((each) => each.getBoundingClientRect());
      return { left: box.left - fieldBox.left, below: box.top - fieldBox.bottom, above: fieldBox.top - box.bottom };
    };
    await click(field);
    form.style.padding = '90px 120px 0';
    await frames();
    expect(Math.abs(gaps().left) + Math.abs(gaps().below)).to.be.below(1);
    form.style.paddingTop = `${innerHeight - 60}px`;
    await frames();
    expect(Math.abs(gaps().above)).to.be.below(1);
    expect(visibleRows(element)).to.have.length(6);
    form.firstChild.hidden = true;
    await until(() => !isOpen(element));
  });

  it('has padded rows and a thin border with no CSS of the page', async () => {
    const { element, form, field } = await mountPicker('value="bern"');
    await click(field);
    await frames();
    const text = new Range();
    text.selectNodeContents(rowAt(element, 0));
    expect(text.getBoundingClientRect().left - element.getBoundingClientRect().left).to.be.above(8);
    expect(element.clientTop).to.equal(1);
    const linesOfLongName = async (itemHeight) => {
      await Object.assign(element, { itemHeight, items: [{ id: 1, name: 'Long name '.repeat(9) }] }).updateComplete;
      await frames();
      text.selectNodeContents(rowAt(element, 0));
      return new Set([...text.getClientRects()].map(({ top }) => top)).size;
    };
    expect([(await linesOfLongName(undefined)) > 1, await linesOfLongName(30)]).to.eql([true, 1]);
    await expectAccessible(form);
  });

  it('comes back with its name after Back, also where that item is not loaded', async () => {
    const other = await serve('<p>Elsewhere', { name: 'other.html', 'content-type': 'text/html' });
    const frame = await openPage(`<form><input id="q"><a href="${other}">Away</a>
      <v-list popover filter-from="q" selection="single" name="city"></v-list></form>
      <script type="module">import '/dist/auto/v-list.js';
        document.querySelector('v-list').adapter = {
          read: async ({ filter }) => ({ items: [filter ? { id: 7, name: 'Oslo' } : { id: 1, name: 'Bern' }], total: 1 }),
        };</script>`);
    const find = (selector) => frame.contentDocument.querySelector(selector);
    await until(() => find('input').role);
    await pick(find('input'), 'os');
    await until(() => find('input').value === 'Oslo');
    for (let round = 0; round < 2; round++) {
      find('a').click();
      await until(() => find('p') && frame.contentDocument.readyState === 'complete');
      await frames();
      frame.contentWindow.history.back();
      await until(() => find('v-list')?.total && find('v-list').value);
      await frames();
      expect([find('input').value, new FormData(find('form')).get('city')]).to.eql(['Oslo', '7']);
    }
  });

  itInChromium('takes a tap, and an edit by an input method', async () => {
    const { element, field, state } = await mountPicker();
    for (const target of [() => field, () => rowAt(element, 2)]) {
      await touchQuickly(['touchStart', ...middleOf(target())], ['touchEnd']);
      await frames();
    }
    expect([state(), isOpen(element), document.activeElement === field]).to.eql([['Bern', 'bern'], false, true]);
    field.select();
    await executeServerCommand('compose', { text: 'とう' });
    await executeServerCommand('compose', { text: '東', isDone: true });
    expect(state()).to.eql(['東']);
  });
});

describe('a picker on a slow server', () => {
  const answerOf = (...items) => ({ items, total: items.length });

  it('holds a quick Enter for the answer to the last text, whatever comes before it', async () => {
    const adapter = manualAdapter(0);
    const { element, field, state, sent } = await mountPicker('auto-highlight', { properties: { adapter } });
    const readFor = (filter) => adapter.reads.find((read) => read.filter === filter);
    await until(() => adapter.reads.length);
    await adapter.reads[0].answer(answerOf(...CITIES));
    field.focus();
    await type('r');
    await until(() => readFor('r'));
    await type('om');
    await press('Enter');
    await readFor('r').answer(answerOf(CITIES[1]));
    await until(() => readFor('rom'));
    expect([state(), sent]).to.eql([['rom'], []]);
    await readFor('rom').answer(answerOf(CITIES[5], CITIES[4]));
    expect([state(), isOpen(element), sent]).to.eql([['Rome', 'rome'], false, []]);
  });

  it('takes the name of a default choice from its field', async () => {
    const adapter = manualAdapter(3);
    const control = '<input id="q" value="Lima">';
    const { form, field, state } = await mountPicker('value="77"', { control, properties: { adapter } });
    await until(() => adapter.reads.length);
    await adapter.reads.at(-1).answer();
    expect(state()).to.eql(['Lima', '77']);
    field.focus();
    await press('End', 'Backspace');
    expect(state()).to.eql(['Lim']);
    form.reset();
    await frames();
    expect(state()).to.eql(['Lima', '77']);
  });
});

describe('rank-matches', () => {
  it('puts equal fields first, then those that start so, and can change at any time', async () => {
    const items = [
      { name: 'Aleksandrów Łódzki', region: 'West' },
      { name: 'Łódzkie', region: 'North' },
      { name: 'Zgierz', region: 'Łódź' },
      { name: 'Łódź', region: 'South' },
      { name: 'Bora (Bora)', region: '' },
      { name: 'Bora  Bora', region: '' },
    ];
    const element = await mount('<v-list rank-matches filter="lodz" item-text="name, region"></v-list>', { items });
    const order = () => element.items.map((item) => items.indexOf(item));
    expect(order()).to.eql([2, 3, 1, 0]);
    element.rankMatches = false;
    expect(order()).to.eql([0, 1, 2, 3]);
    Object.assign(element, { rankMatches: true, filter: ' bora bora ' });
    expect(order()).to.eql([5, 4]);
    element.filter = '';
    expect(order()).to.eql([0, 1, 2, 3, 4, 5]);
  });
});

describe('auto-highlight and clear-on-select', () => {
  it('keep the cursor on the first match until the reader moves it', async () => {
    const { element, field, state } = await mountPicker('auto-highlight sort-by="name"');
    await click(field);
    await frames();
    expect(activeText(field)).to.equal(undefined);
    await type('ber');
    expect(activeText(field)).to.equal('Bergen');
    element.appendItems([{ id: 'berat', name: 'Berat' }]);
    expect(activeText(field)).to.equal('Berat');
    await press('ArrowDown');
    element.appendItems([{ id: 'aberdeen', name: 'Aberdeen' }]);
    expect(activeText(field)).to.equal('Bergen');
    await type('l');
    await press('Enter');
    expect(state()).to.eql(['Berlin', 'berlin']);
  });

  it('make a picker of tags', async () => {
    const { element, field, state } = await mountPicker('selection="multiple" auto-highlight clear-on-select');
    const changes = record(element, 'change');
    field.focus();
    for (const text of ['rome', 'osl']) {
      await type(text);
      await press('Enter');
    }
    await type('ber');
    await click(rowAt(element, 1));
    expect([state(), element.total, isOpen(element)]).to.eql([['', 'rome', 'oslo', 'bern'], 6, true]);
    await type('x');
    await press('Backspace');
    expect(element.selected).to.have.length(3);
    await press('Backspace', 'Backspace');
    expect([state(), changes.length]).to.eql([['', 'rome'], 5]);
  });
});
